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
        var diagnostics = new List<RuleDiagnostic>(ModeCheck.Find(book));
        var probe = new RegexProbe(book);
        var shadows = new ShadowCheck(book, probe, new Budget(UnitsPerCheck, cancellation));
        var alternatives = new AlternativeCheck(new Budget(UnitsPerCheck, cancellation));
        var lineEnds = new LineEndCheck(book, probe);
        foreach (var rule in book.Rules.OrderBy(rule => rule.Index))
        {
            cancellation.ThrowIfCancellationRequested();

            // One mistake gets one diagnostic, and not another for each of its effects.
            var inPattern = CheckPattern(rule, probe, cancellation);
            Add(inPattern);
            if (rule.Error is not null || inPattern?.Kind is DiagnosticKind.MeantAsLiteral or DiagnosticKind.MatchesOnlyNothing)
                continue;

            Add(Budget.Try(() => shadows.Find(rule)));
            Add(lineEnds.Find(rule, cancellation));
            if (rule.Spec.IsLiteral)
                continue;

            Add(TooLong(rule));
            diagnostics.AddRange(alternatives.Find(rule));
            diagnostics.AddRange(SurrogateCheck.Find(rule, probe));
            diagnostics.AddRange(ControlCharacterCheck.Find(rule));
            if (rule.Plain is null && !(usesAutomaton && book.IsOnAutomaton(rule)))
            {
                Add(BacktrackingCheck.Find(rule, probe, cancellation));
                Add(usesAutomaton ? WhyOnRegex(rule) : null);
            }
        }

        return diagnostics.ConvertAll(diagnostic => diagnostic.InSource());

        void Add(RuleDiagnostic? diagnostic)
        {
            if (diagnostic is not null)
                diagnostics.Add(diagnostic);
        }
    }

    /// <summary>Finds only the errors, which costs far less than finding the warnings.</summary>
    public static IEnumerable<RuleDiagnostic> FindErrors(RuleBook book, CancellationToken cancellation)
    {
        var probe = new RegexProbe(book);
        var inPattern = book.Rules.Select(rule => CheckPattern(rule, probe, cancellation)).OfType<RuleDiagnostic>();
        return ModeCheck.Find(book).Concat(inPattern)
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
        return LiteralCheck.Advise(new(kind, rule, error.Span, $"The rule {rule.Name} is invalid: {Display.Escape(error.Message)}"));
    }

    /// <summary>Only a warning: a pattern that passes the limit by its own text, and not by a fragment, works.</summary>
    private static RuleDiagnostic? TooLong(Rule rule)
    {
        if (rule.Pattern.Length <= Fragments.MaxLength)
            return null;
        string message = $"The pattern of the rule {rule.Name} has {rule.Pattern.Length} characters, "
            + $"which is past the limit of {Fragments.MaxLength}. Split it into several rules.";
        return RuleDiagnostic.OnWhole(DiagnosticKind.TooLong, rule, message);
    }

    private static RuleDiagnostic WhyOnRegex(Rule rule)
    {
        string message = $"The rule {rule.Name} runs on its regex and not on the faster automaton, because {rule.WhyOnRegex}. "
            + "The tokens are the same. If it is hot, try to write it another way.";
        return new(DiagnosticKind.StaysOnRegex, rule, rule.Unsupported?.Span ?? new(0, rule.Pattern.Length), message);
    }
}
