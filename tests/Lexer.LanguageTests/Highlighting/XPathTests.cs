namespace Lexing.LanguageTests.Highlighting;

public class XPathTests
{
    [Theory]
    [InlineData("div div div", "name(div) keyword(div) name(div)")]
    [InlineData("* * *:a | b:*", "name(*) operator(*) name(*:a) operator(|) name(b:*)")]
    [InlineData("a-b - c.d", "name(a-b) operator(-) name(c.d)")]
    [InlineData("(: a (: b :) c :) 1 (: open", "comment((: a (: b :) c :)) number(1) comment((: open)")]
    [InlineData("'it''s\\' \"a\"\"\n", "string('it''s\\') string(\"a\"\"\n)")]
    [InlineData("child::text()/text/@x:y",
        "keyword(child::) keyword(text) punctuation(() punctuation()) operator(/) name(text) operator(/) attribute(@x:y)")]
    [InlineData("for $in in for return .5e1", "keyword(for) variable($in) keyword(in) name(for) keyword(return) number(.5e1)")]
    [InlineData(". instance of item()* and ..", "name(.) keyword(instance of) name(item()*) keyword(and) name(..)")]
    [InlineData("Q{http://a/(:}b => map {}", "name(Q{http://a/(:}b) operator(=>) keyword(map) punctuation({) punctuation(})")]
    public void Cuts_the_hard_parts(string text, string pieces) => Assert.Equal(pieces, Pieces.Of("xpath", text));
}
