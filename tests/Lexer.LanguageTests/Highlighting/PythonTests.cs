namespace Lexing.LanguageTests.Highlighting;

public sealed class PythonTests
{
    [Theory]
    [InlineData("if iffy: 1_0.5j # c", "keyword(if) name(iffy) punctuation(:) number(1_0.5j) comment(# c)")]
    [InlineData("rb'\\'' '''a\n'#''' b", "string(rb'\\'') string('''a\n'#''') name(b)")]
    [InlineData("f\"{a[\"b\"]:{c}}\" d", "string(f\"{a[\"b\"]:{c}}\") name(d)")]
    [InlineData("'open\r\npass", "string('open) keyword(pass)")]
    [InlineData("a\n    b\n  'badly indented'\nc", "name(a) name(b) string('badly indented') name(c)")]
    public void The_hard_parts_have_their_pieces(string text, string expected) => Assert.Equal(expected, Pieces.Of("python", text));
}
