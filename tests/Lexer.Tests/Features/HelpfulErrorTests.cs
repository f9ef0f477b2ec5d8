using Lexing.Tests.Harness;

namespace Lexing.Tests.Features;

public class HelpfulErrorTests
{
    private static readonly BothEngines Lexers = new("""
        public enum Kind
        {
            [TokenPattern(@"'[^'\r\n]*'")] Text,
            [TokenPattern(@"/\*[\s\S]*?\*/")] Comment,
            [TokenPattern("#[0-9a-f]{3}")] Colour,
            [TokenLiteral("#ab-cd")] Tag,
            [TokenPattern(@"([`~]).*?\1")] Fenced,
            [TokenPattern(@"\[[a-z\n]*\]")] List,
        }
        """);

    [Theory]
    [InlineData("'abc", "The Text that starts here is not closed before the end of the text.")]
    [InlineData("'abc\r\n'", "The Text that starts here is not closed before the end of the line.")]
    [InlineData("/* a\nb *", "The Comment that starts here is not closed before the end of the text.")]
    [InlineData("`abc~", "The Fenced that starts here is not closed before the end of the text.")]
    [InlineData("#1", "The Colour that starts here is not complete before the end of the text.")]
    [InlineData("#12x", "The Colour that starts here cannot go on with 'x' at line 1, column 4.")]
    [InlineData("#ab-c", "The Tag that starts here is not complete before the end of the text.")]
    [InlineData("[a\nb\u001B]", "The List that starts here cannot go on with U+001B at line 2, column 2.")]
    public void An_error_names_the_rule_that_got_furthest(string text, string detail) =>
        Assert.Equal($"Unexpected character '{text[0]}' at line 1, column 1. {detail}", Lexers.Lex("Kind", text));
}
