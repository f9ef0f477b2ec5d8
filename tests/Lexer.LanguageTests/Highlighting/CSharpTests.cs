namespace Lexing.LanguageTests.Highlighting;

public sealed class CSharpTests
{
    [Theory]
    [InlineData("var @if = 0x1_Fu; // c", "keyword(var) name(@if) operator(=) number(0x1_Fu) punctuation(;) comment(// c)")]
    [InlineData("#if A\n'\\''", "meta(#if A) string('\\'')")]
    [InlineData("@\"a\\\"\"\n\" b", "string(@\"a\\\"\"\n\") name(b)")]
    [InlineData("\"\"\"\"a\"\"\"b\"\"\"\" c", "string(\"\"\"\"a\"\"\"b\"\"\"\") name(c)")]
    [InlineData("\"\"\"a\"\"b\"\"\"U8 \"\"\"c\"\"", "string(\"\"\"a\"\"b\"\"\"U8) string(\"\"\"c\"\")")]
    [InlineData("$\"a{b:F2}\"", "string($\") string(a) punctuation({) name(b) punctuation(:) string(F2) punctuation(}) string(\")")]
    [InlineData("$$\"\"\"{a}{{b}}\"\"\"", "string($$\"\"\") string({a}) punctuation({{) name(b) punctuation(}}) string(\"\"\")")]
    [InlineData("\"open\r\nif /* open", "string(\"open) keyword(if) comment(/* open)")]
    public void The_hard_parts_have_their_pieces(string text, string expected) => Assert.Equal(expected, Pieces.Of("csharp", text));
}
