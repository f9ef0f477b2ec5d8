namespace Lexing.LanguageTests.Highlighting;

public sealed class JsonTests
{
    [Theory]
    [InlineData("{\"a\" : \"b\"}", "punctuation({) attribute(\"a\") punctuation(:) string(\"b\") punctuation(})")]
    [InlineData("-1.5e+3 null nullable", "number(-1.5e+3) keyword(null) text(nullable)")]
    [InlineData("\"a\\\\\" \"\\q\t\\\"\"", "string(\"a\\\\\") string(\"\\q\t\\\"\")")]
    [InlineData("\"open\r\n01. ? true", "string(\"open) number(01.) text(?) keyword(true)")]
    [InlineData("/* a **/ 1 // b\n/* open *", "comment(/* a **/) number(1) comment(// b) comment(/* open *)")]
    public void The_hard_parts_have_their_pieces(string text, string expected) => Assert.Equal(expected, Pieces.Of("json", text));
}
