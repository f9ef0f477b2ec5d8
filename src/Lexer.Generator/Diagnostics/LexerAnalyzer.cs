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

        // The search reads the whole compilation, so it runs only when there is a warning to drop.
        if (all.Exists(IsAboutUnreachableMode) && ParserSteering.MayEnter(book.Modes, context.Compilation, cancellation))
            all.RemoveAll(IsAboutUnreachableMode);
        foreach (var group in all.GroupBy(diagnostic => (diagnostic.Rule, diagnostic.Kind)))
        {
            if (sources[group.Key.Rule.Index] is { } source)
                Report(context, group.Key.Rule, source, group);
        }
    }

    private static bool IsAboutUnreachableMode(RuleDiagnostic diagnostic) => diagnostic.Kind == DiagnosticKind.UnreachableMode;

    /// <summary>Reports the diagnostics of one kind for one rule.</summary>
    private static void Report(SymbolAnalysisContext context, Rule rule, RuleSource source, IEnumerable<RuleDiagnostic> group)
    {
        // A backspace is a mistake only where it was written as \b in a regular string.
        var diagnostics = group.Where(each => each.Kind != DiagnosticKind.Backspace || source.IsBackspaceEscape(each.Span)).ToList();
        string fixedPattern = ApplyEdits(rule.Spec.Text, diagnostics);
        foreach (var diagnostic in diagnostics)
        {
            var location = source.Locate(diagnostic.Span, diagnostic.Argument);
            var hints = HintsFor(diagnostic, fixedPattern);
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.OfRules[diagnostic.Kind], location, hints, diagnostic.Message));
        }
    }

    /// <summary>Applies all the edits that do not overlap, so that one fix corrects both ends of <c>"\bif\b"</c>.</summary>
    private static string ApplyEdits(string pattern, List<RuleDiagnostic> diagnostics)
    {
        // Going from right to left keeps the spans of the remaining edits valid.
        var edits = diagnostics.Select(diagnostic => diagnostic.Edit).OfType<PatternEdit>();
        int editedFrom = pattern.Length;
        foreach (var edit in edits.OrderByDescending(edit => edit.Span.End).ThenBy(edit => edit.Span.Start))
        {
            if (edit.Span.End > editedFrom)
                continue;
            pattern = edit.ApplyTo(pattern);
            editedFrom = edit.Span.Start;
        }

        return pattern;
    }

    private static ImmutableDictionary<string, string?> HintsFor(RuleDiagnostic diagnostic, string fixedPattern)
    {
        var hints = new Dictionary<string, string?>
        {
            [FixHints.Pattern] = diagnostic.Edit is null ? null : fixedPattern,
            [FixHints.Literal] = diagnostic.Literal,
            [FixHints.MoveAbove] = diagnostic.MoveAbove?.Name,
            [FixHints.Unmatched] = diagnostic.IsCatchAll ? "" : null,
        };
        return hints.Where(hint => hint.Value is not null).ToImmutableDictionary();
    }
}
