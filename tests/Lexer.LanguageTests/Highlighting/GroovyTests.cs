namespace Lexing.LanguageTests.Highlighting;

public class GroovyTests
{
    [Theory]
    [InlineData("\"a $b.c. $\"", "string(\") string(a ) variable($b.c) string(. ) string($) string(\")")]
    [InlineData("\"${ { \"}\" } }\\$x\"",
        "string(\") punctuation(${) punctuation({) string(\") string(}) string(\") punctuation(}) punctuation(}) string(\\$x) string(\")")]
    [InlineData("\"\"\"a\"\r\n$b\"\"\" c",
        "string(\"\"\") string(a) string(\") string(\r\n) variable($b) string(\"\"\") name(c)")]
    [InlineData("'$a' '''b'\n${c}'''", "string('$a') string('''b'\n${c}''')")]
    [InlineData("\"open\ra 'open\r\nb", "string(\") string(open) name(a) string('open) name(b)")]
    public void Strings_hold_code(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("groovy", text));

    [Theory]
    [InlineData("a / b /* c */ / 2", "name(a) operator(/) name(b) comment(/* c */) operator(/) number(2)")]
    [InlineData("i++ / this /= 2", "name(i) operator(++) operator(/) keyword(this) operator(/=) number(2)")]
    [InlineData(@"a ==~ /\d\/$b$/", @"name(a) operator(==~) string(/) string(\d\/) variable($b) string($) string(/)")]
    [InlineData("case /=\n/", "keyword(case) string(/) string(=\n) string(/)")]
    [InlineData("a\n/b/\n/ 2", "name(a) string(/) string(b) string(/) operator(/) number(2)")]
    [InlineData("$/a/b$$c$/$d/$ e", "string($/) string(a/b$$c$/) variable($d) string(/$) name(e)")]
    public void A_slash_divides_only_after_a_value(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("groovy", text));

    [Theory]
    [InlineData("1..<2_0G 1.5e3d 0xFFL", "number(1) operator(..<) number(2_0G) number(1.5e3d) number(0xFFL)")]
    [InlineData("def define !in a?.class !inner",
        "keyword(def) name(define) keyword(!in) name(a) operator(?.) name(class) operator(!) name(inner)")]
    [InlineData("#!groovy\n@a.B /* open", "comment(#!groovy) meta(@a.B) comment(/* open)")]
    public void Words_and_numbers_end_where_they_should(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("groovy", text));
}
