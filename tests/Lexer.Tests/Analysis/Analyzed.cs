using System.Text.RegularExpressions;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;
using Lexing.Tests.Reference;
using CoreSpec = Lexing.Core.Rules.RuleSpec;
using RuleSpec = Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Analysis;

/// <summary>Runs the analysis with no compiler in between.</summary>
internal static class Analyzed
{
    /// <summary>Pattern rules named A, B, C and so on.</summary>
    public static GrammarSpec Grammar(params string[] patterns) =>
        new([.. patterns.Select((pattern, index) => RuleSpec.Pattern($"{(char)('A' + index)}", pattern))]);

    public static RuleBook Book(string pattern, RegexOptions options = default) =>
        Book(new GrammarSpec(RuleSpec.Pattern("A", pattern, options)));

    public static RuleBook Book(GrammarSpec grammar, CancellationToken cancellation = default) => new(
        [.. grammar.Rules.Select(rule => new CoreSpec(rule.Kind, rule.Text, rule.IsLiteral, rule.Options, rule.Skip))],
        grammar.Policy == MatchPolicy.First,
        useAutomaton: true,
        cancellation);

    public static List<RuleDiagnostic> Findings(RuleBook book) => RuleAnalysis.Analyze(book, usesAutomaton: true, default);

    /// <summary>The findings that are more than information.</summary>
    public static List<RuleDiagnostic> Mistakes(GrammarSpec grammar) =>
        [.. Findings(Book(grammar)).Where(finding => finding.Kind != DiagnosticKind.StaysOnRegex)];
}
