using Lexing.Generator.Plan.Chunks;
using Lexing.Tests.Analysis;

namespace Lexing.Tests.Generation;

public class ChunkPlanningTests
{
    /// <summary>Allocation stands for work. Walking each text on its own takes gigabytes for any of these.</summary>
    [Theory]
    [InlineData(@"[A-Za-z_]\w{0,30}", @"\$\w+")]
    [InlineData("[A-Za-z0-9]{20}", @"[A-Za-z_]\w*")]
    [InlineData(@"\w{3}", @"[A-Za-z_]\w*")]
    [InlineData(@"\S{5}", @"\S+")]
    public void A_counted_loop_beside_a_name_is_planned_with_little_work(string counted, string name)
    {
        var book = Analyzed.Book(Analyzed.Grammar(counted, name));
        var before = GC.GetAllocatedBytesForCurrentThread();

        ChunkPlanner.Plan(book.Automaton!, 0, blanks: null, book.Contested(0), default);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }
}
