using System.Reflection;
using Antlr4.Runtime;
using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Benchmarks.Rivals;

/// <summary>ANTLR's C# target. Its output is compiled here, so that building this project needs no Java.</summary>
internal static class AntlrRival
{
    public static Loader Build(RuleList rules)
    {
        var grammar = Grammar(rules);
        var runtimes = $"{typeof(ITokenSource).Assembly.FullName} {Environment.Version}";
        var folder = BuildCache.Folder("antlr", [grammar, Tool.Antlr.Stamp, runtimes], folder =>
        {
            File.WriteAllText(Path.Combine(folder, "Scanner.g4"), grammar);
            Tool.Antlr.Run(folder, "-Dlanguage=CSharp", "Scanner.g4");
            Compile(Path.Combine(folder, "Scanner.cs"), Path.Combine(folder, "Scanner.dll"));
        });
        var scanner = Assembly.LoadFile(Path.Combine(folder, "Scanner.dll")).GetType("Scanner", throwOnError: true)!;
        return text =>
        {
            var lexer = (Antlr4.Runtime.Lexer)Activator.CreateInstance(scanner, new AntlrInputStream(text))!;
            return () => Lex(lexer, rules);
        };
    }

    private static Checksum Lex(Antlr4.Runtime.Lexer lexer, RuleList rules)
    {
        var checksum = default(Checksum);
        var unmatched = new UnmatchedRun(rules.UnmatchedKind);
        lexer.Reset();
        while (lexer.NextToken() is { Type: not TokenConstants.EOF } token)
        {
            // ANTLR numbers the rules from 1.
            checksum = token.Type <= rules.Rules.Length
                ? checksum.Add(rules.Rules[token.Type - 1].Kind, token.StartIndex, token.StopIndex + 1 - token.StartIndex)
                : unmatched.Add(checksum, token.StartIndex);
        }

        return checksum;
    }

    private static string Grammar(RuleList rules) => $"""
        lexer grammar Scanner;
        {string.Join('\n', rules.Rules.Select(Line))}
        Unmatched : .{(rules.SkipsUnmatched ? " -> skip" : "")} ;

        """;

    private static string Line(Rule rule, int index) =>
        $"Rule{index} : ( {PatternTranslator.Translate(rule, " ", Set)} ){(rule.Skip ? " -> skip" : "")} ;";

    private static string Set(IEnumerable<(char First, char Last)> ranges) => $"[{string.Concat(ranges.Select(range =>
        $@"\u{(int)range.First:X4}-\u{(range.Last == PatternTranslator.NonAscii ? 0xFFFF : range.Last):X4}"))}]";

    private static void Compile(string source, string assembly)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var result = CSharpCompilation.Create(
            "Scanner",
            [CSharpSyntaxTree.ParseText(File.ReadAllText(source))],
            references.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release)).Emit(assembly);
        if (!result.Success)
        {
            throw new BenchmarkException($"{source} does not compile. The antlr4 tool must have the version of its runtime, "
                + $"{typeof(ITokenSource).Assembly.GetName().Version}.\n"
                + result.Diagnostics.First(found => found.Severity == DiagnosticSeverity.Error));
        }
    }
}
