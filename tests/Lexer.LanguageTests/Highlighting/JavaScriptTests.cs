namespace Lexing.LanguageTests.Highlighting;

public sealed class JavaScriptTests
{
    [Theory]
    [InlineData("a / b / 1n", "name(a) operator(/) name(b) operator(/) number(1n)")]
    [InlineData("if (a) /[/]/g", "keyword(if) punctuation(() name(a) punctuation()) string(/[/]/g)")]
    [InlineData("a?.class ?.5", "name(a) punctuation(?.) name(class) operator(?) number(.5)")]
    [InlineData("`a${`b`}`", "string(`) string(a) punctuation(${) string(`) string(b) string(`) punctuation(}) string(`)")]
    [InlineData("'open\r\nlet /* open", "string('open) keyword(let) comment(/* open)")]
    public void The_hard_parts_have_their_pieces(string text, string expected) => Assert.Equal(expected, Pieces.Of("javascript", text));
}
