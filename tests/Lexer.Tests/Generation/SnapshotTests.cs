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
        public enum Markup
        {
            [TokenPattern(@"/\*.*?\*/")] Comment,
            [TokenPattern(@"(['""]).*?\1")] Quoted,
            [TokenUnmatched] Text,
            [TokenEnd] End,
        }
        """);

    [ModuleInitializer]
    internal static void NeverOpenADiffTool() => DiffEngine.DiffRunner.Disabled = true;

    private static Task VerifyLexer(string name, string source) =>
        Verify(new GeneratorRun(source).LexerFile(name)).UseDirectory("Snapshots");
}
