namespace Lexing.Tests.Contract;

public class ErrorTests
{
    [Fact]
    public void An_error_names_the_character_and_its_place()
    {
        var error = Assert.Throws<LexerException>(() => CalcLexer.Tokenize("a\r\nb\rlet x $"));

        Assert.Equal("Unexpected character '$' at line 3, column 7.", error.Message);
        Assert.Equal("11 3 7", $"{error.Position} {error.Line} {error.Column}");
    }

    [Fact]
    public void A_leading_mark_moves_the_position_but_not_the_column()
    {
        var error = Assert.Throws<LexerException>(() => CalcLexer.Tokenize("\uFEFF$"));

        Assert.Equal("1 1 1", $"{error.Position} {error.Line} {error.Column}");
    }

    [Theory]
    [InlineData(0x00E9, "'\u00E9'")]
    [InlineData(0x1F680, "'\U0001F680'")]
    [InlineData(0x0000, "U+0000")]
    [InlineData(0x001B, "U+001B")]
    [InlineData(0x00A0, "U+00A0")]
    [InlineData(0x200B, "U+200B")]
    [InlineData(0x2028, "U+2028")]
    [InlineData(0x202E, "U+202E")]
    [InlineData(0xD83D, "U+D83D")]
    [InlineData(0xDE80, "U+DE80")]
    [InlineData(0xFEFF, "U+FEFF")]
    [InlineData(0xE0001, "U+E0001")]
    public void A_character_is_shown_whole_or_by_number_if_invisible(int code, string shown)
    {
        var character = code > char.MaxValue ? char.ConvertFromUtf32(code) : ((char)code).ToString();

        var error = Assert.Throws<LexerException>(() => CalcLexer.Tokenize("= " + character));

        Assert.Equal($"Unexpected character {shown} at line 1, column 3.", error.Message);
    }
}
