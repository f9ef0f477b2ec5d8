using Lexing.Core.Analysis.Dialects;
using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds the mistakes in a lexer's rules. It reports only what it can prove, and within a budget.</summary>
internal static class RuleAnalysis
{
    private const long UnitsPerCheck = 10_000_000;

    /// <param name="book">Built with its automaton, whichever engine will run.</param>
    /// <param name="usesAutomaton">False where every pattern will run on its regex.</param>
    /// <param name="cancellation">Stops the analysis.</param>
    public static List<RuleDiagnostic> Analyze(RuleBook book, bool usesAutomaton, CancellationToken cancellation)
    {
        var diagnostics = new List<RuleDiagnostic>(ModeCheck.Find(book, cancellation));
        var probe = new RegexProbe(book, cancellation);
        var shadows = new ShadowCheck(book, probe, new Budget(UnitsPerCheck, cancellation));
        var alternatives = new AlternativeCheck(probe, new Budget(UnitsPerCheck, cancellation));
        var lineEnds = new LineEndCheck(book, probe);
        var inFragments = new HashSet<(DiagnosticKind, WrittenPart)>();
        foreach (var rule in book.Rules.OrderBy(rule => rule.Index))
        {
            cancellation.ThrowIfCancellationRequested();

            // One mistake gets one diagnostic, and not another for each of its effects.
            var inPattern = CheckPattern(rule, probe, cancellation);
            Add(inPattern);
            if (rule.Error is not null || inPattern?.Kind is DiagnosticKind.MeantAsLiteral or DiagnosticKind.MatchesOnlyNothing)
                continue;

            var misread = DialectCheck.FindMisread(rule, probe, cancellation);
            if (misread.Count == 0)
            {
                Add(Budget.Try(() => shadows.Find(rule)));
                Add(lineEnds.Find(rule, cancellation));
            }

            Add(TooLong(rule));
            foreach (var diagnostic in misread.Count > 0 ? misread : CheckParts(rule, alternatives, probe, cancellation))
                Add(IsNew(diagnostic) ? diagnostic : null);

            if (rule.Plain is null && !rule.NeedsAutomaton && !(usesAutomaton && book.IsOnAutomaton(rule)))
            {
                Add(BacktrackingCheck.Find(rule, probe, cancellation));
                Add(usesAutomaton ? WhyOnRegex(rule) : null);
            }
        }

        return diagnostics;

        void Add(RuleDiagnostic? diagnostic)
        {
            cancellation.ThrowIfCancellationRequested();
            if (diagnostic is not null)
                diagnostics.Add(diagnostic.InSource());
        }

        // A mistake in a fragment is reported for the first rule that it harms.
        bool IsNew(RuleDiagnostic diagnostic) => diagnostic.Span is not { } span
            || diagnostic.Rule.Expansion.Locate(span) is not { Fragment: not null } part
            || inFragments.Add((diagnostic.Kind, part));
    }

    /// <summary>Finds only the errors, which costs far less than finding the warnings.</summary>
    public static IEnumerable<RuleDiagnostic> FindErrors(RuleBook book, CancellationToken cancellation)
    {
        var probe = new RegexProbe(book, cancellation);
        var inPattern = book.Rules.Select(rule => CheckPattern(rule, probe, cancellation)).OfType<RuleDiagnostic>();
        return ModeCheck.Find(book, cancellation).Concat(inPattern)
            .Where(diagnostic => diagnostic.Kind.IsError())
            .OrderBy(diagnostic => diagnostic.Rule.Index)
            .Select(diagnostic => diagnostic.InSource());
    }

    /// <summary>The cheap checks of one pattern on its own: it is invalid, was meant as a literal, or matches no text.</summary>
    private static RuleDiagnostic? CheckPattern(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Error is not { } error)
            return LiteralCheck.Find(rule) ?? EmptyMatchCheck.Find(rule, probe, cancellation);

        var kind = error.Kind switch
        {
            PatternErrorKind.UnknownFragment => DiagnosticKind.UnknownFragment,
            PatternErrorKind.CircularFragment => DiagnosticKind.CircularFragment,
            _ => DiagnosticKind.InvalidPattern,
        };
        var invalid = new RuleDiagnostic(kind, rule, error.Span, $"The rule {rule.Name} is invalid: {Display.Escape(error.Message)}");
        var asLiteral = LiteralCheck.Advise(invalid);
        var explained = DialectCheck.Explain(invalid, cancellation);

        // The pattern [^] looks like an operator too, but its correction is certain.
        return explained is not null && (explained.Edit is not null || asLiteral.Literal is null) ? explained : asLiteral;
    }

    /// <summary>The checks that blame one part of a pattern.</summary>
    private static IEnumerable<RuleDiagnostic> CheckParts(
        Rule rule, AlternativeCheck alternatives, RegexProbe probe, CancellationToken cancellation)
    {
        var cases = CaseCheck.Find(rule, probe, cancellation);
        if (rule.Spec.IsLiteral)
            return cases;
        return (rule.Spec.Longest ? [] : alternatives.Find(rule))
            .Concat(rule.Spec.CodePoints ? [] : SurrogateCheck.Find(rule, probe, cancellation))
            .Concat(ControlCharacterCheck.Find(rule, probe))
            .Concat(BlockCheck.Find(rule, probe, cancellation))
            .Concat(AnchorCheck.Find(rule, probe, cancellation))
            .Concat(cases);
    }

    /// <summary>Only a warning: a pattern that passes the limit by its own text, and not by a fragment, works.</summary>
    private static RuleDiagnostic? TooLong(Rule rule)
    {
        if (rule.Spec.IsLiteral || rule.Pattern.Length <= Fragments.MaxLength)
            return null;
        string message = $"The pattern of the rule {rule.Name} has {rule.Pattern.Length} characters, "
            + $"which is past the limit of {Fragments.MaxLength}. Split it into several rules.";
        return RuleDiagnostic.OnWhole(DiagnosticKind.TooLong, rule, message);
    }

    private static RuleDiagnostic WhyOnRegex(Rule rule)
    {
        string message = $"The rule {rule.Name} runs on its regex and not on the faster automaton, because {rule.WhyOnRegex}. "
            + "The tokens are the same. If it is hot, try to write it another way.";
        var onWhole = RuleDiagnostic.OnWhole(DiagnosticKind.StaysOnRegex, rule, message);
        return rule is { Spec.IsLiteral: false, Unsupported.Span: var span } ? onWhole with { Span = span } : onWhole;
    }
}
