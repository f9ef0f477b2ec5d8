namespace Lexing.LanguageTests.Highlighting;

public class CTests
{
    [Theory]
    [InlineData("#include <a/*.h> // c", "meta(#include) string(<a/*.h>) comment(// c)")]
    [InlineData("#include \"a\\\"\r<b>", "meta(#include) string(\"a\\\") operator(<) name(b) operator(>)")]
    [InlineData("/* c */ # if A\r#endif", "comment(/* c */) meta(# if) name(A) meta(#endif)")]
    [InlineData("#define S \\\r\n#line ## b", "meta(#define) name(S) punctuation(\\\r\n) operator(#) name(line) operator(##) name(b)")]
    [InlineData("// a \\\r\nb\rc", "comment(// a \\\r\nb) name(c)")]
    [InlineData("/\\\n* a *\\\n/ b\\\nc", "comment(/\\\n* a *\\\n/) name(b\\\nc)")]
    [InlineData("\"a\\\nb\" \"c\\\\\n\"d\"", "string(\"a\\\nb\") string(\"c\\\\\n\"d\")")]
    [InlineData("1'000uwb 0x1.8p-3f .5e+2 u8'\\''", "number(1'000uwb) number(0x1.8p-3f) number(.5e+2) string(u8'\\'')")]
    [InlineData("int integer _BitInt class", "keyword(int) name(integer) keyword(_BitInt) name(class)")]
    [InlineData("%:if <% a<:0:> %>", "meta(%:if) punctuation(<%) name(a) punctuation(<:) number(0) punctuation(:>) punctuation(%>)")]
    [InlineData("L\"open\nx /*/ open", "string(L\"open) name(x) comment(/*/ open)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("c", text));
}
