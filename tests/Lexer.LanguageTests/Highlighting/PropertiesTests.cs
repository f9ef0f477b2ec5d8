namespace Lexing.LanguageTests.Highlighting;

public class PropertiesTests
{
    [Theory]
    [InlineData("a = b # c\rd:e\r\nf g h",
        "attribute(a) operator(=) string(b # c) attribute(d) operator(:) string(e) attribute(f) string(g h)")]
    [InlineData("a\\ b\\=c==d", "attribute(a\\ b\\=c) operator(=) string(=d)")]
    [InlineData("a=b\\\r\n  # c\\\\\nd", "attribute(a) operator(=) string(b\\\r\n  # c\\\\) attribute(d)")]
    [InlineData("  # a\\\nb\n! c", "comment(# a\\) attribute(b) comment(! c)")]
    [InlineData("a\\\n  b \\\n = c", "attribute(a\\\n  b) punctuation(\\\n ) operator(=) string(c)")]
    [InlineData("a=b\\\n\n=c\\", "attribute(a) operator(=) string(b\\\n) operator(=) string(c\\)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("properties", text));
}
