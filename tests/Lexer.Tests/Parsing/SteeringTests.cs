using System.Text;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Parsing;

[GenerateLexer(Utf8 = true)]
internal enum Steered
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern("[a-z]+")] Name,
    [TokenLiteral(">")] Greater,
    [TokenLiteral(">>")] Shift,
    [TokenLiteral("/")] Slash,
    [TokenPattern("[^'/]+", Mode = "Raw")] Chars,
    [TokenLiteral("'", Push = "Raw"), TokenLiteral("'", Mode = "Raw", Pop = true)] Quote,
    [TokenPattern("/[^/]*/", Mode = "Raw", Switch = "Default")] Regex,
}

[GenerateLexer(Utf8 = true)]
internal enum Formatted
{
    [TokenPattern(@"[ \t]+|#[^\r\n]*"), TokenTrivia] Space,
    [TokenPattern("[a-z]+")] Name,
    [TokenLiteral("("), TokenPair(nameof(Close))] Open,
    [TokenLiteral(")")] Close,
    [TokenNewline] Newline,
    [TokenIgnoredNewline] Break,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

public class SteeringTests
{
    /// <summary>With the longer start, the tokens come from the lanes.</summary>
    public static TheoryData<int> NamesBefore => [0, 3000];

    [Theory]
    [MemberData(nameof(NamesBefore))]
    public void A_parser_steers_the_struct(int names)
    {
        var lexer = new SteeredLexer(Names(names) + ">>> /a b/ c d' e" + Names(50));
        for (var count = 0; count <= names; count++)
        {
            lexer.MoveNext();
        }

        lexer.Consume(-1);
        lexer.Kind = Steered.Greater;
        Assert.Equal("Greater >", $"{lexer.Current.Kind} {lexer.Text}");
        Assert.Equal(("Shift >>", "Slash /"), (Next(ref lexer), Next(ref lexer)));
        lexer.Consume(-lexer.Length);
        lexer.SwitchMode("Raw");
        Assert.Equal(("Regex /a b/", "Name c"), (Next(ref lexer), Next(ref lexer)));
        lexer.PushMode("Raw");
        Assert.Equal(("Chars  d", "Quote '", "Name e"), (Next(ref lexer), Next(ref lexer), Next(ref lexer)));

        static string Next(ref SteeredLexer lexer) => lexer.MoveNext() ? $"{lexer.Kind} {lexer.Text}" : "";
    }

    [Theory]
    [MemberData(nameof(NamesBefore))]
    public void A_parser_steers_the_cursor_and_a_reset_undoes_it(int names)
    {
        var cursor = SteeredLexer.CreateCursor(Names(names) + ">>> c d' e");
        Take(cursor, names);
        var before = cursor.Mark();
        cursor.Peek(5);
        Assert.Equal(">", cursor.Split(Steered.Greater, 1).Text);
        var afterSplit = cursor.Mark();
        Assert.Equal("Shift Name", Take(cursor, 2));
        cursor.PushMode("Raw");
        Assert.Equal(("Raw", "Chars Quote Name"), (cursor.Mode, Take(cursor, 3)));

        cursor.Reset(before);
        Assert.Equal("Shift Greater Name Name Quote Chars", Take(cursor, 6));
        cursor.Reset(afterSplit);
        Assert.Equal("Shift Name Name Quote", Take(cursor, 4));
        cursor.PopMode();
        Assert.Equal("Name", Take(cursor, 1));
    }

    [Fact]
    public void Bad_steering_is_refused_and_changes_nothing()
    {
        var cursor = SteeredLexer.CreateCursor("a >>");
        cursor.Next();

        Assert.Throws<ArgumentException>("mode", () => cursor.SwitchMode("Row"));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => cursor.Split(Steered.Greater, 0));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => cursor.Split(Steered.Greater, 3));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => new SteeredLexer("a").Consume(-1));
        Assert.Equal("Shift", Take(cursor, 1));
    }

    [Fact]
    public void A_lexer_starts_in_a_mode_that_it_can_pop()
    {
        const string Text = "'a b' c";
        var grammar = new GrammarBuilder<Steered>()
            .Pattern(Steered.Name, " *[a-z]+").Literal(Steered.Quote, "'", push: "Raw")
            .Pattern(Steered.Chars, "[^']+", mode: "Raw").Literal(Steered.Quote, "'", mode: "Raw", pop: true).Build();
        Token<Steered>[] generated = new Token<Steered>[3], utf8 = new Token<Steered>[3], built = new Token<Steered>[3];

        new SteeredLexer(Text, 2, "Raw").Fill(generated);
        new SteeredUtf8Lexer(Encoding.UTF8.GetBytes(Text), 2, "Raw").Fill(utf8);
        grammar.Lex(Text, 2, "Raw").Fill(built);

        Assert.All([generated, utf8, built], tokens =>
            Assert.Equal([(Steered.Chars, 4), (Steered.Quote, 5), (Steered.Name, 7)], tokens.Select(token => (token.Kind, token.End))));
    }

    [Fact]
    public void A_formatter_gets_all_the_text_and_a_parser_the_same_tokens_as_before()
    {
        var plain = new GrammarBuilder<Formatted>()
            .Pattern(Formatted.Space, @"[ \t]+|#[^\r\n]*").Trivia(Formatted.Space).Pattern(Formatted.Name, "[a-z]+")
            .Literal(Formatted.Open, "(").Literal(Formatted.Close, ")").Pair(Formatted.Open, Formatted.Close)
            .Indentation(Formatted.Newline, Formatted.Indent, Formatted.Dedent);
        var (without, with) = (plain.Build(), plain.IgnoredNewline(Formatted.Break).Build());
        string[] pieces = ["a\n", "a\r\n  b # c\n", "\n", " \t\r\n", "   # c\n", "a(\n\n b\r)\n"];
        var random = new Random(1);
        foreach (var length in (int[])[1, 2, 3, 5, 8, 13, 1000])
        {
            var text = string.Concat(random.GetItems(pieces, length));
            var tokens = FormattedLexer.Tokenize(text);
            var cursor = FormattedLexer.CreateCursor(text);

            Assert.Equal(text, string.Concat(tokens.Select(token => text[token.Start..token.End])));
            Assert.Equal(without.Tokenize(text), tokens.Where(token => token.Kind != Formatted.Break));
            Assert.Equal(tokens, with.Tokenize(text));
            Assert.Equal(tokens, FormattedLexer.CreateDocument(text));
            Assert.Equal(tokens, FormattedUtf8Lexer.Tokenize(Encoding.UTF8.GetBytes(text)));
            Assert.All(tokens.Where(token => token.Kind is not (Formatted.Break or Formatted.Space)), token =>
                Assert.Equal(token, cursor.Next()));
        }
    }

    [Fact]
    public void Members_of_the_user_keep_their_names() => Assert.Empty(new GeneratorRun("""
        [GenerateLexer(Utf8 = true)]
        internal enum Plain { [TokenLiteral("a", Push = "Default")] A }

        internal ref partial struct PlainLexer
        {
            public PlainLexer(ReadOnlySpan<char> text, int start, string file) : this(text, start) { }
            public int CreateCursor => 0;
            public bool Consume(int count) => true;
            public int SwitchMode => 0;
            public int PushMode => 0;
            public bool PopMode() => true;
        }

        internal ref partial struct PlainUtf8Lexer { public int Capture => 0; }

        internal enum Acting { [TokenLiteral("a", Action = "Act")] A }

        internal ref partial struct ActingLexer
        {
            private void Act() { Consume(); Consume(2); Consume("b"); }
            public void Consume(string text) => TryConsume(text);
        }

        [GenerateLexer(Name = "CreateCursor")]
        internal enum Named { [TokenLiteral("a")] A }

        internal static class Parser
        {
            public static bool Consume(this ref CreateCursor lexer) => lexer.MoveNext();
            public static bool Parse(CreateCursor lexer) => lexer.Consume();
        }
        """).Diagnostics);

    [Theory]
    [InlineData("""lexer.SwitchMode("X");""")]
    [InlineData("""KindLexer.CreateCursor("").PushMode(nameof(Kind.X));""")]
    [InlineData("""lexer = new("", 0, "X");""")]
    [InlineData("""lexer.SwitchMode("Z");""", "LEX018")]
    public void A_mode_that_a_parser_enters_is_not_unreachable(string statement, params string[] expected)
    {
        var run = new GeneratorRun($$"""
            internal enum Kind { [TokenLiteral("a")] A, [TokenLiteral("b", Mode = "X")] X }
            internal static class Parser { public static void Parse(ref KindLexer lexer) { {{statement}} } }
            """, expected);

        Assert.Equal(expected, run.Diagnostics.Select(diagnostic => diagnostic.Id));
    }

    private static string Names(int count) => string.Concat(Enumerable.Repeat(" a", count));

    private static string Take(TokenCursor<Steered> cursor, int count) =>
        string.Join(' ', Enumerable.Range(0, count).Select(_ => cursor.Next().Kind));
}
