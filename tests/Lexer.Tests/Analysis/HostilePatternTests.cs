using Lexing.Core.Analysis;
using static Lexing.Tests.Analysis.Analyzed;

namespace Lexing.Tests.Analysis;

public class HostilePatternTests
{
    [Theory]
    [InlineData("[xy]*x[xy]{32}")]
    [InlineData("a{2000000000}")]
    [InlineData("((a{1000}){1000}){1000}")]
    [InlineData("(?:){2000000000}a")]
    [InlineData("(?:a?){2000000000}")]
    public void A_pattern_with_a_huge_automaton_falls_back_alone(string pattern)
    {
        var book = Book(Grammar(pattern, "[0-9]+"));

        Assert.Equal("A", Assert.Single(Findings(book), finding => finding.Kind == DiagnosticKind.StaysOnRegex).Rule.Name);
        Assert.Equal([false, true], book.Rules.Select(book.IsOnAutomaton));
    }

    [Fact]
    public void A_long_count_of_a_category_fits() => Assert.Empty(Findings(Book(@"\p{L}{1,256}")));

    [Theory]
    [InlineData("(", ")")]
    [InlineData("(?=", ")*")]
    [InlineData("[a-", "]")]
    public void Deep_nesting_is_refused(string open, string close) => Assert.Equal(
        "The rule A is invalid: Groups may be nested at most 250 deep.",
        Assert.Single(Findings(Book(Repeat(open, 10_000) + "[a]" + Repeat(close, 10_000)))).Message);

    [Theory]
    [InlineData("ab|")]
    [InlineData("(a|bc)")]
    public void A_pattern_of_100_000_characters_is_valid(string piece) =>
        Assert.Empty(Mistakes(Grammar(Repeat(piece, 100_000 / piece.Length) + "z")));

    [Fact]
    public void Cancellation_stops_the_construction_and_the_analysis()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Book(Grammar("a+"), cancelled));
        Assert.Throws<OperationCanceledException>(() => RuleAnalysis.Analyze(Book("a+"), usesAutomaton: true, cancelled));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
