using Lexing.Tests.Streams;

namespace Lexing.Tests.Mixes;

[GenerateLexer(Utf8 = true)]
internal enum Tabbed
{
    [TokenPattern(@"[ \t\f]+", Skip = true)] Space,
    [TokenPattern("#[a-z]*"), TokenTrivia] Remark,
    [TokenPattern("[a-z]+")] Word,
    [TokenLiteral("("), TokenPair(nameof(Close))] Open,
    [TokenLiteral(")")] Close,
    [TokenNewline] Newline,
    [TokenIndent(CheckTabs = true)] Indent,
    [TokenDedent] Dedent,
}

/// <summary>Python's check: the levels must compare alike with tabs of 8 columns and of 1.</summary>
public class TabCheckTests
{
    private static readonly Grammar<Tabbed> Checking = Build(checkTabs: true), Lenient = Build(checkTabs: false);

    [Theory]
    [InlineData("a\n\tb\n        c", 3)]
    [InlineData("a\n        b\n\tc", 3)]
    [InlineData("a\n    b\n\tc", 3)]
    [InlineData("a\n b\n\tc", 3)]
    [InlineData("a\n\tb\n \tc", 3)]
    [InlineData("a\n\tb\n\t\tc\n        d", 4)]
    public void Levels_that_depend_on_the_width_of_a_tab_are_an_error(string text, int line)
    {
        LexerException?[] errors =
        [
            Assert.Throws<LexerException>(() => TabbedLexer.Tokenize(text)),
            Assert.Throws<LexerException>(() => TabbedUtf8Lexer.Tokenize(System.Text.Encoding.UTF8.GetBytes(text))),
            Assert.Throws<LexerException>(() => Checking.Tokenize(text)),
            TabbedLexer.Open(PieceReader.Of(text, 1)).ToError().Error,
            Checking.Open(PieceReader.Of(text, 1)).ToError().Error,
            TabbedLexer.CreateDocument(text).Error,
            Checking.CreateDocument(text).Error,
        ];

        Assert.All(errors, error =>
        {
            Assert.Contains("tabs and spaces", error?.Message, StringComparison.Ordinal);
            Assert.Equal(line, error?.Line);
        });
        Assert.Null(Lenient.CreateDocument(text).Error);
    }

    [Theory]
    [InlineData("a\n\tb\n\t c\n\td\ne")]
    [InlineData("a\n  b\n  \tc\n  d")]
    [InlineData("a\n\tb\nc\n        d")]
    [InlineData("a\n\tb\n        \n        #c\n\td")]
    [InlineData("a\n\tb(\n        c)\n\td")]
    [InlineData("a\n\tb\n  \f\tc")]
    public void Other_levels_are_as_without_the_check(string text)
    {
        var expected = Lenient.Tokenize(text);

        Assert.Equal(expected, TabbedLexer.Tokenize(text));
        Assert.Equal(expected, Checking.Tokenize(text));
        Assert.Equal(expected, TabbedLexer.CreateDocument(text));
    }

    [Fact]
    public void An_edit_that_turns_a_tab_into_spaces_is_checked_against_later_lines()
    {
        var document = TabbedLexer.CreateDocument($"a\n\tb\n{Reading.Repeat("#c\n", 2000)}\td");

        document.Edit(2, 1, "        ");
        Assert.Equal(2003, document.Error?.Line);

        document.Edit(2, 8, "\t");
        Assert.Null(document.Error);
    }

    private static Grammar<Tabbed> Build(bool checkTabs) => new GrammarBuilder<Tabbed> { CheckTabs = checkTabs }
        .Pattern(Tabbed.Space, @"[ \t\f]+", skip: true)
        .Pattern(Tabbed.Remark, "#[a-z]*")
        .Pattern(Tabbed.Word, "[a-z]+")
        .Literal(Tabbed.Open, "(")
        .Literal(Tabbed.Close, ")")
        .Trivia(Tabbed.Remark)
        .Pair(Tabbed.Open, Tabbed.Close)
        .Indentation(Tabbed.Newline, Tabbed.Indent, Tabbed.Dedent)
        .Build();
}
