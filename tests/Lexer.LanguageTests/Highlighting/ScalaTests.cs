namespace Lexing.LanguageTests.Highlighting;

public class ScalaTests
{
    [Theory]
    [InlineData("/* a /* b */ c */ d", "comment(/* a /* b */ c */) name(d)")]
    [InlineData("/*/ a /* b */ c", "comment(/*/ a /* b */ c)")]
    [InlineData("a +// b\rc", "name(a) operator(+) comment(// b) name(c)")]
    public void Comments_nest(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("scala", text));

    [Theory]
    [InlineData("s\"a $b.c $$ $\" \\\"\"", "string(s\") string(a ) variable($b) string(.c $$ $\" \\\") string(\")")]
    [InlineData("f\"${ g(\"}\") }%d\"",
        "string(f\") punctuation(${) name(g) punctuation(() string(\"}\") punctuation()) punctuation(}) string(%d) string(\")")]
    [InlineData("raw\"\"\"\\\n$a\"\"\"\" b", "string(raw\"\"\") string(\\\n) variable($a) string(\"\"\"\") name(b)")]
    [InlineData("else\"$a\" \"\"\"$b\\\"\"\"\" c", "keyword(else) string(\"$a\") string(\"\"\"$b\\\"\"\"\") name(c)")]
    [InlineData("s\"open\r\na \"open\nb", "string(s\") string(open) name(a) string(\"open) name(b)")]
    public void Only_a_name_before_the_quote_interpolates(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("scala", text));

    [Theory]
    [InlineData("'a' 'b '\\'' '\"' '{", "string('a') variable('b) string('\\'') string('\"') operator(') punctuation({)")]
    [InlineData("unary_! `type` _+_ values", "name(unary_!) name(`type`) name(_) operator(+) name(_) name(values)")]
    [InlineData("1.max 1_0L .5e3f 0xFF", "number(1) punctuation(.) name(max) number(1_0L) number(.5e3f) number(0xFF)")]
    [InlineData("@main a@B", "meta(@main) name(a) operator(@) name(B)")]
    public void Names_and_literals_end_where_they_should(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("scala", text));

    [Theory]
    [InlineData("a<b", "name(a) operator(<) name(b)")]
    [InlineData("a <b c=\"d\">it's {e}<f/></b> g",
        "name(a) tag(<b) attribute(c) operator(=) string(\"d\") tag(>) text(it's ) punctuation({) name(e) punctuation(}) tag(<f) tag(/>) tag(</b>) name(g)")]
    public void Xml_starts_only_after_a_blank_or_an_opener(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("scala", text));
}
