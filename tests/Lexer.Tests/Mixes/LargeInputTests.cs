using Lexing.Tests.Streams;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Mixes;

internal enum Scripted
{
    [TokenPattern(@"(?<=<script>)[\s\S]*?(?=</script>)")] Script,
    [TokenPattern(@"[^;]+;")] Statement,
}

internal enum Documented
{
    [TokenPattern(@"(?s)/\*(?!\*[^/])(?>.*?\*/)")] Remark,
    [TokenPattern(@"/\*\*[^*]+\*/")] Documentation,
}

[GenerateLexer(Policy = MatchPolicy.First)]
internal enum RegexFirst
{
    [TokenPattern("(?>c)(?!xy)")] Letter,
    [TokenPattern(@"\w+")] Word,
}

[GenerateLexer(Policy = MatchPolicy.First)]
internal enum GuardFirst
{
    [TokenLiteral("c", Guard = "IsAlone")] Letter,
    [TokenPattern(@"\w+")] Word,
}

internal ref partial struct GuardFirstLexer
{
    private bool IsAlone() => !IsNext("xy", 1);
}

/// <summary>There is no clock here. Each text is so long that quadratic time would take many minutes.</summary>
public class LargeInputTests
{
    private const int Lines = 600_000, LineEnds = 30;
    private const int Statements = 100_000, Letters = 400_000;

    private static string Tall => Repeat("a" + new string('\n', LineEnds), Lines);

    [Theory]
    [InlineData("copy")]
    [InlineData("checkpoint")]
    [InlineData("in")]
    public void Lines_are_counted_once_though_copies_of_the_lexer_ask_for_them(string way)
    {
        var lexer = new LogLexer(Tall);
        var count = 0;
        for (; lexer.MoveNext(); count++)
        {
            var copy = lexer;
            var line = way switch
            {
                "copy" => copy.Line,
                "checkpoint" => lexer.MoveNext() ? lexer.Line - LineEnds : copy.Line,
                _ => LineOf(in lexer),
            };
            lexer = way == "checkpoint" ? copy : lexer;
            Assert.True(line == 1 + (count * LineEnds));
        }

        Assert.Equal(Lines, count);

        static int LineOf(in LogLexer lexer) => lexer.Line;
    }

    [Fact]
    public void So_they_are_by_copies_of_a_built_lexer()
    {
        var lexer = new GrammarBuilder<string>().Pattern("Space", @"\s+", skip: true).Literal("A", "a").Build().Lex(Tall);
        var count = 0;
        for (; lexer.MoveNext(); count++)
        {
            var copy = lexer;
            Assert.True(copy.Line == 1 + (count * LineEnds));
        }

        Assert.Equal(Lines, count);
    }

    [Fact]
    public void A_regex_whose_lookbehind_fails_at_once_takes_linear_time()
    {
        var text = Repeat("a = b + c;", Statements);
        var built = new GrammarBuilder<int>().Pattern(0, @"(?<=<script>)[\s\S]*?(?=</script>)").Pattern(1, "[^;]+;").Build();

        Assert.Equal(Statements, Count(ScriptedLexer.Open(new StringReader(text))));
        Assert.Equal(Statements, ScriptedLexer.CreateDocument(text).Count);
        Assert.Equal(Statements, Count(built.Open(new StringReader(text))));
        Assert.Equal(Statements, built.CreateDocument(text).Count);
    }

    [Fact]
    public void A_regex_whose_lookahead_fails_at_once_takes_linear_time()
    {
        var text = Repeat("/** doc */", Statements);
        var built = new GrammarBuilder<int>().Pattern(0, @"(?s)/\*(?!\*[^/])(?>.*?\*/)").Pattern(1, @"/\*\*[^*]+\*/").Build();

        Assert.Equal(Statements, Count(DocumentedLexer.Open(new StringReader(text))));
        Assert.Equal(Statements, DocumentedLexer.CreateDocument(text).Count);
        Assert.Equal(Statements, Count(built.Open(new StringReader(text))));
        Assert.Equal(Statements, built.CreateDocument(text).Count);
    }

    [Fact]
    public void A_regex_that_fails_at_once_needs_no_room_in_a_stream()
    {
        var options = new TokenReaderOptions { MaxTokenLength = 100, RegexWindow = 100 };

        Assert.Equal(100, Count(ScriptedLexer.Open(PieceReader.Of(Repeat("a = b + c;", 100), 50), options)));
        Assert.Equal(100, Count(DocumentedLexer.Open(PieceReader.Of(Repeat("/** doc */", 100), 50), options)));
    }

    [Fact]
    public void A_first_rule_on_its_regex_spares_the_longer_match_of_a_later_rule()
    {
        var text = new string('c', Letters);
        var built = new GrammarBuilder<int> { Policy = MatchPolicy.First }.Pattern(0, "(?>c)(?!xy)").Pattern(1, @"\w+").Build();

        Assert.Equal(Letters, RegexFirstLexer.Tokenize(text).Count);
        Assert.Equal(Letters, Count(RegexFirstLexer.Open(new StringReader(text))));
        Assert.Equal(Letters, built.Tokenize(text).Count);
    }

    [Fact]
    public void So_does_a_first_rule_with_a_guard()
    {
        var text = new string('c', Letters);

        Assert.Equal(Letters, GuardFirstLexer.Tokenize(text).Count);
        Assert.Equal(Letters, GuardFirstLexer.CreateDocument(text).Count);
    }

    [Fact]
    public void A_stream_needs_no_room_for_the_match_that_a_first_rule_spares()
    {
        var (text, options) = (new string('c', 1000), new TokenReaderOptions { MaxTokenLength = 100, RegexWindow = 100 });

        Assert.Equal(1000, Count(RegexFirstLexer.Open(PieceReader.Of(text, 50), options)));
        Assert.Equal(1000, Count(GuardFirstLexer.Open(PieceReader.Of(text, 50), options)));
    }

    private static int Count<TKind>(TokenReader<TKind> reader)
    {
        using (reader)
        {
            var count = 0;
            while (reader.MoveNext())
            {
                count++;
            }

            return count;
        }
    }
}
