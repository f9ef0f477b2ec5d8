using System.Runtime.CompilerServices;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Generation;

/// <summary>Shows what a change does to the code that users read. The regexes' code is left out: it varies by SDK.</summary>
public class SnapshotTests
{
    [Fact]
    public Task Automaton() => VerifyLexer("CalcLexer", """
        namespace Demo;

        public enum Calc
        {
            [TokenPattern(@"[ \t]+", Skip = true)] Space,
            [TokenLiteral("let")] Let,
            [TokenPattern("[a-z]+")] Name,
            [TokenPattern(@"\d+(\.\d+)?")] Number,
            [TokenLiteral("=")] Assign,
        }
        """);

    [Fact]
    public Task RegexEngine() => VerifyLexer("Words", """
        [GenerateLexer(Name = "Words", Engine = LexerEngine.Regex, Policy = MatchPolicy.First)]
        internal enum Word
        {
            [TokenLiteral("rem", IgnoreCase = true)] Remark,
            [TokenPattern("[a-z]+", Options = RegexOptions.IgnoreCase)] Name,
            [TokenUnmatched(Skip = true)] Other,
        }
        """);

    [Fact]
    public Task AutomatonWithRegex() => VerifyLexer("MarkupLexer", """
        #pragma warning disable LEX028
        public enum Markup
        {
            [TokenPattern(@"/\*.*?\*/")] Comment,
            [TokenPattern(@"(['""]).*?\1")] Quoted,
            [TokenUnmatched] Text,
            [TokenEnd] End,
        }
        """);

    [Fact]
    public Task Modes() => VerifyLexer("ScriptLexer", """
        public enum Script
        {
            [TokenPattern("[a-z]+")] Name,
            [TokenLiteral("`", Push = "String")] OpenQuote,
            [TokenPattern("[^`]+", Mode = "String")] Chars,
            [TokenLiteral("`", Mode = "String", Pop = true)] CloseQuote,
        }
        """);

    [Fact]
    public Task Callbacks() => VerifyLexer("ExprLexer", """
        public enum Expr
        {
            [TokenLiteral("/")] Divide,
            [TokenPattern("/[^/]+/", Guard = "ExpectsValue")] Regex,
            [TokenPattern("[a-z]+", Action = "Remember")] Name,
        }

        public ref partial struct ExprLexer
        {
            private string? _lastName;

            private bool ExpectsValue() => PreviousKind is not Expr.Name || _lastName == "return";

            private void Remember() => _lastName = Text.ToString();
        }
        """);

    [Fact]
    public Task Indentation() => VerifyLexer("BlockLexer", """
        public enum Block
        {
            [TokenPattern(@"[ \t]+", Skip = true)] Space,
            [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Comment,
            [TokenLiteral("("), TokenPair(nameof(Close))] Open,
            [TokenLiteral(")")] Close,
            [TokenNewline] Newline,
            [TokenIndent(CheckTabs = true)] Indent,
            [TokenDedent] Dedent,
        }
        """);

    [Fact]
    public Task Utf8() => VerifyLexer("RowUtf8Lexer", """
        [GenerateLexer(Utf8 = true)]
        public enum Row
        {
            [TokenPattern("[^,]+")] Field,
            [TokenLiteral(",")] Comma,
        }
        """);

    [ModuleInitializer]
    internal static void NeverOpenADiffTool() => DiffEngine.DiffRunner.Disabled = true;

    private static Task VerifyLexer(string name, string source) =>
        Verify(new GeneratorRun(source).LexerFile(name)).UseDirectory("Snapshots");
}
