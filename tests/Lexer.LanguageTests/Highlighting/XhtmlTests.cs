namespace Lexing.LanguageTests.Highlighting;

public class XhtmlTests
{
    [Theory]
    [InlineData("<script>if a<b // c</script>if",
        "tag(<script) tag(>) keyword(if) name(a) operator(<) name(b) comment(// c) tag(</script) tag(>) text(if)")]
    [InlineData("<script/>if<scripts>if", "tag(<script) tag(/>) text(if) tag(<scripts) tag(>) text(if)")]
    [InlineData("<script>\r\n<![CDATA[\"</script>\"]]></script>",
        "tag(<script) tag(>) meta(<![CDATA[) string(\"</script>\") meta(]]>) tag(</script) tag(>)")]
    [InlineData("<script>/*<![CDATA[*/\"</script>\"//]]></script>",
        "tag(<script) tag(>) comment(/*<![CDATA[*/) string(\"</script>\") comment(//]]>) tag(</script) tag(>)")]
    [InlineData("<SCRIPT a=b>1</SCRIPT><![CDATA[1]]>",
        "tag(<SCRIPT) attribute(a) operator(=) string(b) tag(>) number(1) tag(</SCRIPT) tag(>) meta(<![CDATA[) text(1) meta(]]>)")]
    [InlineData("<style>a>b/* c */\"d\"</style>", "tag(<style) tag(>) text(a>b) comment(/* c */) string(\"d\") tag(</style) tag(>)")]
    [InlineData("<!DOCTYPE html PUBLIC \"a>\">&nbsp;", "meta(<!DOCTYPE) meta( html PUBLIC ) string(\"a>\") meta(>) variable(&nbsp;)")]
    [InlineData("<script>\"open", "tag(<script) tag(>) string(\"open)")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("xhtml", text));
}
