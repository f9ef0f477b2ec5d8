namespace Lexing.LanguageTests.Highlighting;

public class CppTests
{
    [Theory]
    [InlineData("u8R\"x(a)\" \\\n)x)x\" b", "string(u8R\"x(a)\" \\\n)x)x\") name(b)")]
    [InlineData("R\"(\\)\" R\"(open\n\"", "string(R\"(\\)\") string(R\"(open\n\")")]
    [InlineData("FOOR\"(a\" b", "name(FOOR) string(\"(a\") name(b)")]
    [InlineData("0b1'0 1'000.5_km 'a'", "number(0b1'0) number(1'000.5_km) string('a')")]
    [InlineData("\"a\"sv \"b\"_id \"%\"PRId64", "string(\"a\") string(sv) string(\"b\") string(_id) string(\"%\") name(PRId64)")]
    [InlineData("a<::b> c<::>", "name(a) operator(<) punctuation(::) name(b) operator(>) name(c) punctuation(<:) punctuation(:>)")]
    [InlineData("export import <map>;\nint module",
        "keyword(export) keyword(import) string(<map>) punctuation(;) keyword(int) name(module)")]
    [InlineData("#include <map>\r\n#define S \\\n#x",
        "meta(#include) string(<map>) meta(#define) name(S) punctuation(\\\n) operator(#) name(x)")]
    [InlineData("// a \\\nb\nco_await a<=>b", "comment(// a \\\nb) keyword(co_await) name(a) operator(<=>) name(b)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("cpp", text));
}
