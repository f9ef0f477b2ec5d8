using System.Text.RegularExpressions;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Grammars;

public class BuilderTests
{
    [Fact]
    public void The_lexer_tells_which_rule_matched()
    {
        var grammar = new GrammarBuilder<string>().Fragment("digit", "[0-9]")
            .Pattern("Space", " +", skip: true).Pattern("Value", "(?&digit)+").Pattern("Value", @"(['""]).*?\1").Literal("Plus", "+")
            .Unmatched("Other").End("End").Build();
        var seen = new List<(int, string?)>();
        var lexer = grammar.Lex("1 + 'a'?");
        do
        {
            seen.Add((lexer.RuleIndex, lexer.RulePattern));
        }
        while (lexer.MoveNext());

        Assert.Equal([(-1, null), (1, "(?&digit)+"), (3, "+"), (2, @"(['""]).*?\1"), (-1, null), (-1, null)], seen);
        Assert.Equal(-1, lexer.RuleIndex);
    }

    [Fact]
    public void A_kind_may_be_an_enum_a_string_or_a_number()
    {
        Assert.Equal("Sunday(a) Monday(1) Friday(?)", Lex(DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Friday));
        Assert.Equal("(a) two words(1) x(?)", Lex("", "two words", "x"));
        Assert.Equal("-1(a) 2147483647(1) 0(?)", Lex(-1, int.MaxValue, 0));

        static string Lex<TKind>(TKind word, TKind number, TKind other)
            where TKind : notnull =>
                new GrammarBuilder<TKind>().Patterns([new(word, "[a-z]+"), new(number, "[0-9]+")]).Unmatched(other).Build().Show("a1?");
    }

    [Fact]
    public void A_grammar_may_have_no_rules()
    {
        Assert.Equal("", new GrammarBuilder<int>().Build().Show(""));
        Assert.StartsWith(
            "Unexpected character 'a' at line 1, column 1.", new GrammarBuilder<int>().Build().Show("a"), StringComparison.Ordinal);
        Assert.Equal("1(ab) 2()", new GrammarBuilder<int>().Unmatched(1).End(2).Build().Show("ab"));
    }

    [Fact]
    public void Later_changes_to_a_builder_leave_its_grammar_alone()
    {
        var builder = new GrammarBuilder<string>().Pattern("A", "a").Pattern("Many", "a+").Unmatched("Other");
        var first = builder.Build();
        builder.Policy = MatchPolicy.First;
        var second = builder.Pattern("B", "b*").Unmatched("Rest").End("End").Pair("A", "B").Build();

        Assert.Equal(("Many(aa) Other(b?)", false, 0), (first.Show("aab?"), first.Pairs.Opens("A"), first.Warnings.Count));
        Assert.Equal(("A(a) A(a) B(b) Rest(?) End()", true), (second.Show("aab?"), second.Pairs.Opens("A")));
    }

    [Fact]
    public void Pairs_find_their_partners()
    {
        var grammar = new GrammarBuilder<char>().Literal('(', "(").Literal(')', ")").Pair('(', ')').Pair('(', ')').Build();
        var tokens = grammar.Tokenize("(()))");

        Assert.Equal([3, 2, 1, 0, -1], tokens.Select((_, index) => grammar.Pairs.FindPartner(tokens, index)));
    }

    [Fact]
    public void Indentation_is_that_of_a_generated_lexer()
    {
        var generated = new BothEngines("""
            public enum Kind
            {
                [TokenPattern(@"[ \t]+|\\\n", Skip = true)] Space,
                [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Remark,
                [TokenPattern("[a-z]+")] W,
                [TokenLiteral("["), TokenPair(nameof(Close))] Open,
                [TokenLiteral("]")] Close,
                [TokenNewline] NL, [TokenIndent] In, [TokenDedent] Out, [TokenUnmatched] Other, [TokenEnd] End,
            }
            """);
        var built = new GrammarBuilder<string>().Pattern("Space", @"[ \t]+|\\\n", skip: true).Pattern("Remark", @"#[^\r\n]*")
            .Trivia("Remark")
            .Pattern("W", "[a-z]+").Literal("Open", "[").Literal("Close", "]").Pair("Open", "Close")
            .Indentation("NL", "In", "Out").Unmatched("Other").End("End").Build();
        var random = new Random(1);
        var all = "";

        for (var round = 0; round < 1000; round++)
        {
            var text = string.Concat(
                random.GetItems<string>(["a", "a", "\n", "\n ", "\n  ", "\r\n\t", "\r", " ", "#", "[", "]", "\\\n", "?"], random.Next(12)));
            var expected = generated.Lex("Kind", text);
            Assert.Equal((text, expected), (text, built.Show(text)));
            all += expected;
        }

        Assert.All(["Out() Out()", "matches no outer level"], part => Assert.Contains(part, all, StringComparison.Ordinal));
    }

    [Fact]
    public void One_exception_lists_every_bad_rule_with_its_place()
    {
        var error = Assert.Throws<GrammarException>(() => new GrammarBuilder<string>()
            .Pattern("Range", "ab[z-a]").Pattern("Good", "x").Literal("Empty", "").Pattern("Lost", "a(?&none)").Fragment("self", "(?&self)")
            .Pattern("Loop", "ab(?&self)")
            .Literal("Enter", "<", push: "Nowhere").Pattern("Back", "a", options: RegexOptions.RightToLeft).Pair("Good", "Good").Build());

        Assert.Equal(
            [("LEX001", 0, 5), ("LEX002", 2, 0), ("LEX019", 3, 1), ("LEX020", 4, 2), ("LEX016", 5, 0), ("LEX001", 6, 0), ("LEX022", -1, 0)],
            error.Errors.Select(each => (each.Id, each.RuleIndex, each.Offset)));
        Assert.Equal(error.Errors.Select(each => each.ToString()), error.Message.Split(Environment.NewLine));
        Assert.StartsWith("rule 0, offset 5: LEX001: The rule Range is invalid", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("LEX003", "b*")]
    [InlineData("LEX004", "x")]
    [InlineData("LEX005", "<|<=")]
    [InlineData("LEX006", @"(\w+\s?)+(?<=;;)")]
    [InlineData("LEX009", "a\b")]
    public void Warnings_have_the_ids_of_the_analyzer(string id, string pattern)
    {
        var grammar = new GrammarBuilder<int>().Pattern(0, "[x-z]").Pattern(1, pattern).Build();

        Assert.Equal([(id, 1)], grammar.Warnings.Select(warning => (warning.Id, warning.RuleIndex)));
    }

    [Fact]
    public void A_regex_that_runs_past_the_timeout_is_an_error_with_its_place()
    {
        var grammar = new GrammarBuilder<string> { MatchTimeout = TimeSpan.FromMilliseconds(20) }.Literal("X", "x")
            .Pattern("Slow", @"(a|aa)+\1b").Unmatched("Other").Build();
        var text = new string('a', 200);

        Assert.Equal("X(x) The rule Slow ran past its timeout of 20 ms at line 1, column 2.", grammar.Show("x" + text));
        Assert.Throws<LexerException>(() => grammar.IsMatch("Slow", text));
        Assert.Throws<LexerException>(() => grammar.Open(new StringReader(text)).MoveNext());
        Assert.IsType<RegexMatchTimeoutException>(grammar.CreateDocument(text).Error?.InnerException);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-2)]
    [InlineData(int.MaxValue - 0.5)]
    public void A_timeout_that_no_regex_takes_is_refused_at_once(double milliseconds) =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            new GrammarBuilder<int> { MatchTimeout = TimeSpan.FromMilliseconds(milliseconds) });

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public async Task Lexing_allocates_nothing_once_warm(int threads)
    {
        var grammar = new GrammarBuilder<DayOfWeek>().Pattern(0, @"\s+", skip: true).Literal(DayOfWeek.Monday, "let", ignoreCase: true)
            .Pattern(DayOfWeek.Tuesday, @"\p{L}\w*")
            .Pattern(DayOfWeek.Friday, @"(['""]).*?\1").Unmatched(DayOfWeek.Saturday).Build();
        var text = string.Concat(Enumerable.Repeat("LET caf\u00E9 'it' \"so\" $$\r\n", 100));
        using var allWarm = new Barrier(threads);

        var results = await Task.WhenAll(Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(
            () =>
            {
                Measure();
                allWarm.SignalAndWait(TimeSpan.FromMinutes(1));

                // The least of a few runs, since the runtime may allocate on this thread as it compiles.
                return new[] { Measure(), Measure(), Measure() }.Min();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));

        Assert.All(results, result => Assert.Equal((0L, 20 * 900), result));

        (long Bytes, int Count) Measure()
        {
            Span<Token<DayOfWeek>> tokens = stackalloc Token<DayOfWeek>[16];
            var (before, count) = (GC.GetAllocatedBytesForCurrentThread(), 0);
            for (var pass = 0; pass < 20; pass++)
            {
                foreach (var token in grammar.Lex(text))
                {
                    count += token.Line > 0 && grammar.IsMatch(token.Kind, token.Text) ? 1 : 0;
                }

                var lexer = grammar.Lex(text);
                for (int filled; (filled = lexer.Fill(tokens)) > 0;)
                {
                    count += filled;
                }
            }

            return (GC.GetAllocatedBytesForCurrentThread() - before, count);
        }
    }
}
