using Lexing.Tests.Harness;

namespace Lexing.Tests.Features;

public class ModeTests
{
    private static readonly BothEngines Lexers = new("""
        public enum Braces { [TokenLiteral("{", Push = "Default")] Open, [TokenLiteral("}", Pop = true)] Close, [TokenPattern("[a-z]+")] Word }

        public enum Order
        {
            [TokenLiteral("(", Push = "A")] Enter,
            [TokenLiteral("!", Mode = "A", Pop = true, Switch = "B", Push = "C")] All,
            [TokenLiteral(")", Mode = "Default, A, B, C", Pop = true)] Leave,
            [TokenPattern("<[a-z]*>", Mode = "A")] Tag,
        }

        public static class Script
        {
            public static string Modes(string text)
            {
                var modes = "";
                for (var lexer = new OrderLexer(text); lexer.MoveNext();) modes += lexer.Mode + ";";
                return modes;
            }
        }
        """);

    [Fact]
    public void A_stray_closer_does_not_throw() => Assert.Equal("Open({) Word(a) Close(}) Close(}) Word(b)", Lexers.Lex("Braces", "{a}}b"));

    [Fact]
    public void A_rule_pops_then_switches_then_pushes() => Assert.Equal("A;C;B;B;", Lexers.Run<string>("Modes", "(!))"));

    [Fact]
    public void The_stack_holds_128_levels()
    {
        var full = string.Concat(Enumerable.Repeat("Open({) ", 128));

        Assert.Equal(full + "Close(}) Open({)", Lexers.Lex("Braces", new string('{', 128) + "}{"));
        Assert.Equal(full + "Modes are nested more than 128 deep at line 1, column 129.", Lexers.Lex("Braces", new string('{', 129)));
    }

    [Theory]
    [InlineData("((", "Enter(() Unexpected character '(' at line 1, column 2 in mode A.")]
    [InlineData("(<a", "Enter(() Unexpected character '<' at line 1, column 2 in mode A. The Tag that starts here is not closed before the end of the text.")]
    [InlineData("<a", "Unexpected character '<' at line 1, column 1.")]
    public void An_error_names_the_mode_and_only_its_rules(string text, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Order", text));
}
