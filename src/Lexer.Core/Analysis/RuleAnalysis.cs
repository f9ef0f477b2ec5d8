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
    public static List<Finding> Analyze(RuleBook book, bool usesAutomaton, CancellationToken cancellation)
    {
        var findings = new List<Finding>(ModeCheck.Find(book));
        var probe = new RegexProbe(book);
        var shadows = new ShadowCheck(book, probe, new Budget(UnitsPerCheck, cancellation));
        var alternatives = new AlternativeCheck(new Budget(UnitsPerCheck, cancellation));
        var lineEnds = new LineEndCheck(book, probe);
        foreach (var rule in book.Rules.OrderBy(rule => rule.Index))
        {
            cancellation.ThrowIfCancellationRequested();

            // One mistake gets one finding, and not another for each of its effects.
            var basic = FindBasic(rule, probe, cancellation);
            Add(basic);
            if (rule.Error is not null || basic?.Kind is FindingKind.MeantAsLiteral or FindingKind.MatchesOnlyNothing)
                continue;

            Add(Budget.Try(() => shadows.Find(rule)));
            Add(lineEnds.Find(rule, cancellation));
            if (rule.Spec.IsLiteral)
                continue;

            Add(TooLong(rule));
            findings.AddRange(alternatives.Find(rule));
            findings.AddRange(SurrogateCheck.Find(rule, probe));
            findings.AddRange(ControlCharacterCheck.Find(rule));
            if (rule.Plain is null && !(usesAutomaton && book.IsOnAutomaton(rule)))
            {
                Add(BacktrackingCheck.Find(rule, probe, cancellation));
                Add(usesAutomaton ? WhyOnRegex(rule) : null);
            }
        }

        return findings.ConvertAll(finding => finding.InSource());

        void Add(Finding? finding)
        {
            if (finding is not null)
                findings.Add(finding);
        }
    }

    /// <summary>Finds only the errors, which costs far less than finding the warnings.</summary>
    public static IEnumerable<Finding> FindErrors(RuleBook book, CancellationToken cancellation)
    {
        var probe = new RegexProbe(book);
        var basic = book.Rules.Select(rule => FindBasic(rule, probe, cancellation)).OfType<Finding>();
        return ModeCheck.Find(book).Concat(basic)
            .Where(finding => finding.Kind.IsError())
            .OrderBy(finding => finding.Rule.Index)
            .Select(finding => finding.InSource());
    }

    private static Finding? FindBasic(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Error is not { } error)
            return LiteralCheck.Find(rule) ?? EmptyMatchCheck.Find(rule, probe, cancellation);

        var kind = error.Fault switch
        {
            PatternFault.UnknownFragment => FindingKind.UnknownFragment,
            PatternFault.CircularFragment => FindingKind.CircularFragment,
            _ => FindingKind.InvalidPattern,
        };
        return LiteralCheck.Advise(new(kind, rule, error.Span, $"The rule {rule.Name} is invalid: {Display.Escape(error.Message)}"));
    }

    /// <summary>Only a warning: a pattern that passes the limit by its own text, and not by a fragment, works.</summary>
    private static Finding? TooLong(Rule rule)
    {
        if (rule.Pattern.Length <= Fragments.MaxLength)
            return null;
        string message = $"The pattern of the rule {rule.Name} has {rule.Pattern.Length} characters, "
            + $"which is past the limit of {Fragments.MaxLength}. Split it into several rules.";
        return Finding.OnWhole(FindingKind.TooLong, rule, message);
    }

    private static Finding WhyOnRegex(Rule rule)
    {
        string message = $"The rule {rule.Name} runs on its regex and not on the faster automaton, because {rule.WhyOnRegex}. "
            + "The tokens are the same. If it is hot, try to write it another way.";
        return new(FindingKind.StaysOnRegex, rule, rule.Obstacle?.Span ?? new(0, rule.Pattern.Length), message);
    }
}
