namespace Lexing.LanguageTests.Highlighting;

public class JFlexTests
{
    [Theory]
    [InlineData("int a; // %%\r%%\r%class A\r%%\rint",
        "keyword(int) name(a) punctuation(;) comment(// %%) meta(%%) meta(%class) name(A) meta(%%) string(int)")]
    [InlineData("%%\n%init{\n\"%init}\"\n%init}\n%state A, B",
        "meta(%%) meta(%init{) string(\"%init}\") meta(%init}) meta(%state) name(A) punctuation(,) name(B)")]
    public void Sections_part_at_the_start_of_a_line(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("jflex", text));

    [Theory]
    [InlineData("%%\nA = a=b\r\n | {B}{1,2}",
        "meta(%%) variable(A) operator(=) string(a) string(=) string(b) operator(|) variable({B}) operator({1,2})")]
    [InlineData("%%\n[a--[\"]\"\\]]]+ \\p{L} \\\" \"/*\"",
        "meta(%%) string([a--[\"]\"\\]]]) operator(+) string(\\p{L}) string(\\\") string(\"/*\")")]
    [InlineData("%%\n/* a /* b */ c */ [open\n\"open\n.",
        "meta(%%) comment(/* a /* b */ c */) string([open) string(\"open) operator(.)")]
    public void Macros_hold_regexes(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("jflex", text));

    [Theory]
    [InlineData("%%\n%%\n<A, B> /**/\n{ <<EOF>> {} }",
        "meta(%%) meta(%%) tag(<A, B>) comment(/**/) punctuation({) keyword(<<EOF>>) punctuation({) punctuation(}) punctuation(})")]
    [InlineData("%%\n%%\n<A>{B} { return; } c",
        "meta(%%) meta(%%) tag(<A>) variable({B}) punctuation({) keyword(return) punctuation(;) punctuation(}) string(c)")]
    [InlineData("%%\n%%\na { '}' \"\\\"}\" /*}*/ //}\n{} b } c",
        "meta(%%) meta(%%) string(a) punctuation({) string('}') string(\"\\\"}\") comment(/*}*/) comment(//}) punctuation({) punctuation(}) name(b) punctuation(}) string(c)")]
    public void A_brace_opens_a_group_a_macro_or_an_action(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("jflex", text));
}
