namespace Lexing.LanguageTests.Highlighting;

public class JavaTests
{
    [Theory]
    [InlineData("\"\"\"\r\n a \"\" \\\"\"\" // b\\\n\"\"\" c", "string(\"\"\"\r\n a \"\" \\\"\"\" // b\\\n\"\"\") name(c)")]
    [InlineData("\"\" \"open\rx \"\"\"\nopen", "string(\"\") string(\"open) name(x) string(\"\"\"\nopen)")]
    [InlineData("// a \\u000a int // \\\\u000a b\r\\u0041b",
        "comment(// a \\u000a) keyword(int) comment(// \\\\u000a b) name(\\u0041b)")]
    [InlineData("1__0L 0x1.8p-3f 0b1_0 1.e3d .5", "number(1__0L) number(0x1.8p-3f) number(0b1_0) number(1.e3d) number(.5)")]
    [InlineData("@a.B @interface @interfaces", "meta(@a.B) keyword(@interface) meta(@interfaces)")]
    [InlineData("non-sealed record A; var record = to",
        "keyword(non-sealed) keyword(record) name(A) punctuation(;) keyword(var) name(record) operator(=) name(to)")]
    [InlineData("yield -1; when instanceof A",
        "keyword(yield) operator(-) number(1) punctuation(;) name(when) keyword(instanceof) name(A)")]
    [InlineData("'\"' >>>= /**/ /* open", "string('\"') operator(>>>=) comment(/**/) comment(/* open)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("java", text));
}
