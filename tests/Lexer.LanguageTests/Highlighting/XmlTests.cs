namespace Lexing.LanguageTests.Highlighting;

public class XmlTests
{
    [Theory]
    [InlineData("<a:b c=\"d>'\" é=''/>",
        "tag(<a:b) attribute(c) operator(=) string(\"d>'\") attribute(é) operator(=) string('') tag(/>)")]
    [InlineData("<![CDATA[<a>&b;]]]>c", "meta(<![CDATA[) text(<a>&b;) text(]) meta(]]>) text(c)")]
    [InlineData("<?a b=\"c>\"?><!-- <d> -->", "meta(<?a b=\"c>\"?>) comment(<!-- <d> -->)")]
    [InlineData("&lt;&#60;&#x3C;&a", "variable(&lt;) variable(&#60;) variable(&#x3C;) text(&) text(a)")]
    [InlineData("<!DOCTYPE a [<!ENTITY b \"]><c>\">%d;]><a>ID",
        "meta(<!DOCTYPE) name(a) punctuation([) meta(<!ENTITY) name(b) string(\"]><c>\") meta(>) variable(%d;) punctuation(]) meta(>) tag(<a) tag(>) text(ID)")]
    [InlineData("<!ELEMENT a (#PCDATA|b)*>",
        "meta(<!ELEMENT) name(a) punctuation(() keyword(#PCDATA) operator(|) name(b) punctuation()) operator(*) meta(>)")]
    [InlineData("<![IGNORE[]]>", "meta(<!) punctuation([) keyword(IGNORE) punctuation([) punctuation(]) punctuation(]) meta(>)")]
    [InlineData("<a b=\"open</a><!-- open", "tag(<a) attribute(b) operator(=) string(\"open) tag(</a) tag(>) comment(<!-- open)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("xml", text));
}
