using Lexing.Tests.Harness;

namespace Lexing.Tests.Diagnostics;

/// <summary>
/// Users cannot edit generated code, so it must compile with no warning, which <see cref="GeneratorRun"/> checks.
/// That check means something only while the code names each warning that it turns off.
/// </summary>
public class GeneratedWarningTests
{
    private static readonly string[] AlwaysOff = ["CS0612, CS0618", "CS3001, CS3002, CS3003", "CS8618", "CS8981"];

    [Theory]
    [InlineData("", "", "", "")]
    [InlineData("", "", "", "public string A; public string? B; public System.Collections.Generic.List<string?>? C { get; set; }")]
    [InlineData("""[Experimental("TRY1")]""", "", "TRY1", "")]
    [InlineData("", """[Experimental("TRY1")]""", "TRY1", "")]
    [InlineData("""[Obsolete(DiagnosticId = "OLD1")]""", "", "OLD1", "")]
    [InlineData("", "", "OLD1", """[Obsolete(DiagnosticId = "OLD1")] public int A;""")]
    [InlineData("", "", "TRY1", """
        [Experimental("TRY1")] public enum Trial { }
        #pragma warning disable TRY1
        public Trial?[]? A;
        """)]
    public void A_lexer_turns_off_only_the_warnings_that_it_names(string onEnum, string onMember, string userId, string fields)
    {
        var run = new GeneratorRun($$"""
            using System.Diagnostics.CodeAnalysis;
            {{onEnum}} public enum Kind { {{onMember}} [TokenPattern("a+", Action = "Act")] A }
            public ref partial struct KindLexer
            {
                void Act() { }
                {{fields}}
            }
            """);

        var pragmas = run.LexerFile("KindLexer").Split('\n').Where(line => line.Contains("#pragma", StringComparison.Ordinal));
        string[] expected = userId == "" ? AlwaysOff : [.. AlwaysOff, userId];
        Assert.Equal(expected.Select(ids => $"#pragma warning disable {ids}"), pragmas.Select(line => line.Split(" //")[0]));
    }

    [Theory]
    [InlineData("""[GenerateLexer(Name = "words")] public enum Kind { [TokenPattern("a+")] A }""", "words")]
    [InlineData("""
        [assembly: CLSCompliant(true)]
        [GenerateLexer(Utf8 = true)] public enum Kind { [TokenPattern("a+"), TokenPair("B")] A, B }
        """, "KindLexer")]
    [InlineData("""
        public enum Kind { [TokenPattern("a+")] A }
        public ref partial struct KindLexer { public string Name; public event Action Done; public void End() => Done(); }
        """, "KindLexer")]
    public void Code_with_no_warning_gets_none_from_its_lexer(string source, string lexer) =>
        Assert.NotNull(new GeneratorRun(source).Load().GetType(lexer));
}
