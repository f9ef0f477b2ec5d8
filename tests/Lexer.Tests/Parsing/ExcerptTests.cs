using System.Text;

namespace Lexing.Tests.Parsing;

[GenerateLexer(Utf8 = true)]
internal enum Marked
{
    [TokenPattern("<[^>]*>")] Place,
    [TokenPattern("[^<$]+", Skip = true)] Other,
}

public class ExcerptTests
{
    [Theory]
    [InlineData("a\r\nb <c> d\r\ne", "b <c> d", "  ^^^")]
    [InlineData("\uFEFF<a>", "<a>", "^^^")]
    [InlineData("\ta\t<b\tc>\td", "\ta\t<b c>\td", "\t \t^^^^^")]
    [InlineData("\u4E2D\uD83D\uDE80 <\uFF21>", "\u4E2D\uD83D\uDE80 <\uFF21>", "     ^^^^")]
    [InlineData("e\u0301\U0001D465<a>", "e\u0301\U0001D465<a>", "  ^^^")]
    [InlineData("\u001B\u202E<\0>", @"\u001B\u202E<\u0000>", "            ^^^^^^^^")]
    [InlineData("a <b\nc>", "a <b", "  ^^")]
    public void Carets_stand_under_the_token(string text, string line, string carets)
    {
        var utf8 = new MarkedUtf8Lexer(Encoding.UTF8.GetBytes(text));
        using var reader = MarkedLexer.Open(new StringReader(text));

        Assert.True(utf8.MoveNext() && reader.MoveNext());
        Assert.Equal($"{line}\n{carets}", MarkedLexer.CreateCursor(text).Next().CreateError("Here").Excerpt);
        Assert.Equal($"{line}\n{carets}", utf8.Current.CreateError("Here").Excerpt);
        Assert.Equal($"{line}\n{carets}", reader.CreateError("Here").Excerpt);
    }

    [Theory]
    [InlineData("", "\n^")]
    [InlineData("ab", "ab\n  ^")]
    [InlineData("ab\n", "\n^")]
    public void The_end_of_the_text_gets_one_caret(string text, string excerpt) =>
        Assert.Equal(excerpt, MarkedLexer.CreateCursor(text).Unexpected().Excerpt);

    [Theory]
    [InlineData('a', 60, 39)]
    [InlineData('\u4E2D', 30, 19)]
    public void A_long_line_is_cut_on_every_input(char filler, int before, int after)
    {
        var text = $"{new string(filler, 100_000)}${new string(filler, 1000)}";
        var expected = $"...{new string(filler, before)}${new string(filler, after)}...\n{new string(' ', 63)}^";
        using var reader = MarkedLexer.Open(new StringReader(text));

        Assert.Equal(expected, Assert.Throws<LexerException>(() => MarkedLexer.Tokenize(text)).Excerpt);
        Assert.Equal(expected, Assert.Throws<LexerException>(() => MarkedUtf8Lexer.Tokenize(Encoding.UTF8.GetBytes(text))).Excerpt);
        Assert.Equal(expected, Assert.Throws<LexerException>(() => reader.MoveNext()).Excerpt);
        Assert.Equal(expected, MarkedLexer.CreateDocument(text).Error!.Excerpt);
    }

    [Fact]
    public void A_long_token_has_carets_as_far_as_it_is_shown() => Assert.Equal(
        $"<{new string('a', 99)}...\n{new string('^', 100)}",
        MarkedLexer.CreateCursor($"<{new string('a', 5000)}>").Next().CreateError("Here").Excerpt);

    [Fact]
    public void A_number_that_does_not_fit_is_marked_whole() => Assert.Equal(
        "300;\n^^^", Assert.Throws<LexerException>(() => LoxLexer.CreateCursor("300;").Next().ParseNumber<byte>()).Excerpt);
}
