using System.Collections.Immutable;
using Lexing.Core.Analysis;
using Lexing.Core.Rules;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Diagnostics;

/// <summary>Reports mistakes in the rules of a lexer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LexerAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Descriptors.OfRules.Values.ToImmutableArray();

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { TypeKind: TypeKind.Enum } kinds || LexerDeclaration.Read(kinds) is not { } declaration)
            return;

        var cancellation = context.CancellationToken;
        var sources = declaration.Rules.ConvertAll(rule => RuleSource.Of(rule.Attribute, cancellation));

        // What a half-typed rule will match is unknown, so it must not count against the others.
        var specs = declaration.Specs.Select((spec, index) => sources[index] is null && !spec.EndsLine ? spec with { Text = "" } : spec);
        var book = new RuleBook([.. specs], declaration.Fragments, declaration.FirstRuleWins, useAutomaton: true, cancellation);
        var all = RuleAnalysis.Analyze(book, declaration.UseAutomaton, cancellation);
        if (declaration.Utf8Name is not null)
            all.AddRange(Utf8Check.Find(book, declaration.UseAutomaton).Select(diagnostic => diagnostic.InSource()));
        foreach (var alike in all.GroupBy(diagnostic => (diagnostic.Rule, diagnostic.Kind)))
        {
            if (sources[alike.Key.Rule.Index] is not { } source)
                continue;

            var diagnostics = alike.Where(diagnostic => diagnostic.Kind != DiagnosticKind.Backspace || source.IsBackspaceEscape(diagnostic.Span)).ToList();
            string mended = Mend(alike.Key.Rule.Spec.Text, diagnostics);
            foreach (var diagnostic in diagnostics)
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.OfRules[diagnostic.Kind], source.Locate(diagnostic.Span, diagnostic.Argument), HintsFor(diagnostic, mended), diagnostic.Message));
        }
    }

    /// <summary>Makes all the edits that do not overlap, so that one fix mends both ends of <c>"\bif\b"</c>.</summary>
    private static string Mend(string pattern, List<RuleDiagnostic> diagnostics)
    {
        int untouched = pattern.Length;
        foreach (var edit in diagnostics.Select(diagnostic => diagnostic.Edit).OfType<PatternEdit>().OrderByDescending(edit => edit.Span.End).ThenBy(edit => edit.Span.Start))
        {
            if (edit.Span.End <= untouched)
                (pattern, untouched) = (edit.ApplyTo(pattern), edit.Span.Start);
        }

        return pattern;
    }

    private static ImmutableDictionary<string, string?> HintsFor(RuleDiagnostic diagnostic, string mended) => new Dictionary<string, string?>
    {
        [FixHints.Pattern] = diagnostic.Edit is null ? null : mended,
        [FixHints.Literal] = diagnostic.Literal,
        [FixHints.MoveAbove] = diagnostic.MoveAbove?.Name,
        [FixHints.Unmatched] = diagnostic.IsCatchAll ? "" : null,
    }.Where(hint => hint.Value is not null).ToImmutableDictionary();
}
