using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Contract;

public class AllocationTests
{
    private const string Workload = """
        public static class Workload
        {
            public static int Run(string text, System.Collections.Generic.List<Token<Kind>> list)
            {
                var sum = 0;
                var lexer = new KindLexer(text);
                while (lexer.MoveNext()) sum += lexer.Text.Length + lexer.Line + lexer.Column;
                foreach (var token in new KindLexer(text)) sum += token.Line + (KindLexer.IsMatch(token.Kind, token.Text) ? 1 : 0);
                Span<Token<Kind>> tokens = stackalloc Token<Kind>[16];
                lexer = new KindLexer(text);
                for (int count; (count = lexer.Fill(tokens)) > 0;) sum += count;
                list.Clear();
                KindLexer.Tokenize(text, list);
                return sum + list.Count;
            }

            public static Func<string, int> Create()
            {
                var list = new System.Collections.Generic.List<Token<Kind>>();
                return text => Run(text, list);
            }
        }
        """;

    private static readonly GrammarSpec Grammar = new(
        Pattern("Space", @"\s+", skip: true),
        Literal("Let", "let", ignoreCase: true),
        Pattern("Name", @"\p{L}\w*"),
        Pattern("Number", @"\d+(\.\d+)?(?!px)"),
        Pattern("Quoted", @"(['""]).*?\1"),
        Pattern("Money", @"\$+|(\$?)*!") with { Options = System.Text.RegularExpressions.RegexOptions.NonBacktracking },
        Pattern("Remark", @"/\*[\s\S]*?\*/"))
    { HasEnd = true };

    private static readonly string Text = string.Concat(Enumerable.Repeat("LET caf\u00E9 = 9.5 'it' /* a\r\nb */ \"so\" $$\n", 100));

    [Theory]
    [InlineData(LexerEngine.Auto)]
    [InlineData(LexerEngine.Regex)]
    public async Task Lexing_allocates_nothing_once_warm_on_one_thread_or_several(LexerEngine engine)
    {
        var create = new GeneratorRun(EnumSource.Write(Grammar, "Kind", engine) + Workload).Load()
            .GetType("Workload")!.GetMethod("Create")!.CreateDelegate<Func<Func<string, int>>>();
        var checksum = create()(Text);

        foreach (var threads in new[] { 1, 4 })
        {
            using var allWarm = new Barrier(threads);
            var results = await Task.WhenAll(Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(
                () => Measure(create(), allWarm), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

            Assert.All(results, result => Assert.Equal((Bytes: 0L, checksum), result));
        }
    }

    private static (long Bytes, int Checksum) Measure(Func<string, int> lex, Barrier allWarm)
    {
        var checksum = lex(Text);
        allWarm.SignalAndWait(TimeSpan.FromMinutes(1));

        // Long enough for the threads to overlap, even on one core.
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var pass = 0; pass < 50; pass++)
        {
            checksum = lex(Text) == checksum ? checksum : -1;
        }

        return (GC.GetAllocatedBytesForCurrentThread() - before, checksum);
    }
}
