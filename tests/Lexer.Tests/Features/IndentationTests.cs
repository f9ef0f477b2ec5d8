using Lexing.Tests.Harness;

namespace Lexing.Tests.Features;

public class IndentationTests
{
    private static readonly BothEngines Lexers = new("""
        public enum Kind
        {
            [TokenPattern(@"[ \t]+|\\\n", Skip = true)] Space,
            [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Remark,
            [TokenPattern("[a-z]+")] W,
            [TokenLiteral("["), TokenPair(nameof(Close))] Open,
            [TokenLiteral("]")] Close,
            [TokenNewline] NL,
            [TokenIndent] In,
            [TokenDedent] Out,
            [TokenLiteral("-", Guard = "StartsLine")] Item,
            [TokenEnd] End,
        }

        public ref partial struct KindLexer { private bool StartsLine() => PreviousKind == Kind.NL; }
        """);

    [Theory]
    [InlineData("", "End()")]
    [InlineData(" \n\n  ", "End()")]
    [InlineData("a\n b\n  c\nd\n", "W(a) NL(\n) In() W(b) NL(\n) In() W(c) NL(\n) Out() Out() W(d) NL(\n) End()")]
    [InlineData("a\r\n b\rc", "W(a) NL(\r\n) In() W(b) NL(\r) Out() W(c) NL() End()")]
    [InlineData("a\n b\n  c", "W(a) NL(\n) In() W(b) NL(\n) In() W(c) NL() Out() Out() End()")]
    [InlineData("a\n b\n     ", "W(a) NL(\n) In() W(b) NL(\n) Out() End()")]
    [InlineData(
        "a\n  b\n\n#x\n     #y\n \n  c #z\n", "W(a) NL(\n) In() W(b) NL(\n) Remark(#x) Remark(#y) W(c) Remark(#z) NL(\n) Out() End()")]
    [InlineData("a [\n    b [\n]\n ] c\nd", "W(a) Open([) W(b) Open([) Close(]) Close(]) W(c) NL(\n) W(d) NL() End()")]
    [InlineData("]\n a [\n", "Close(]) NL(\n) In() W(a) Open([) NL() Out() End()")]
    [InlineData("a\\\n   b\nc", "W(a) W(b) NL(\n) W(c) NL() End()")]
    [InlineData("a\n\tb\n        c\n   \td", "W(a) NL(\n) In() W(b) NL(\n) W(c) NL(\n) W(d) NL() Out() End()")]
    [InlineData("\uFEFF a", "In() W(a) NL() Out() End()")]
    [InlineData("a\n    b\n  c", "W(a) NL(\n) In() W(b) NL(\n) The indentation of 2 matches no outer level at line 3, column 3.")]
    public void Lines_and_levels_become_tokens(string text, string expected) => Assert.Equal(expected, Lexers.Lex("Kind", text));

    [Fact]
    public void A_guard_looks_past_indents_and_dedents() =>
        Assert.Equal("W(a) NL(\n) In() Item(-) NL(\n) Out() Item(-) NL() End()", Lexers.Lex("Kind", "a\n -\n-"));

    [Fact]
    public void There_may_be_100_levels()
    {
        Assert.EndsWith(string.Concat(Enumerable.Repeat("Out() ", 100)) + "End()", Stairs(100), StringComparison.Ordinal);
        Assert.EndsWith("NL(\n) Indentation is nested more than 100 deep at line 102, column 102.", Stairs(101), StringComparison.Ordinal);

        static string Stairs(int levels) =>
            Lexers.Lex("Kind", string.Concat(Enumerable.Range(0, levels + 1).Select(level => new string(' ', level) + "a\n")));
    }

    [Theory]
    [InlineData(65535, "In() W(a) NL() Out() End()")]
    [InlineData(65536, "The line is indented by more than 65535 columns at line 1, column 65537.")]
    public void A_level_may_be_65535_wide(int width, string expected) =>
        Assert.Equal(expected, Lexers.Lex("Kind", new string(' ', width) + "a"));
}
