using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds rules that match nothing, always or sometimes. An empty match yields no token.</summary>
internal static class EmptyMatchCheck
{
    private const long UnitsPerRule = 100_000;

    public static RuleDiagnostic? Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Plain is not null || rule.IsZeroWidth())
            return null;
        if (NeverConsumes(rule, cancellation))
        {
            string reason = $"The rule {rule.Name} can never match a character, so it yields no token.";

            // Release 0.1 could not see through a lookahead, and what it compiled may get only a warning.
            bool isNewProof = rule.Root.HasLongLookahead() && !rule.First.IsEmpty;
            var kind = isNewProof ? DiagnosticKind.CanMatchNothing : DiagnosticKind.MatchesOnlyNothing;
            var diagnostic = RuleDiagnostic.OnWhole(kind, rule, reason);
            return LiteralCheck.Advise(diagnostic, otherwise: " Make it consume text, or remove it.");
        }

        if (rule.Root.MinLength > 0 || !MatchesAtEnd(rule, probe))
            return null;

        var star = OuterStar(rule);
        string advice = star is null ? "Make it require at least one character." : "Use '+' for '*'.";
        if (rule.Spec is { Skip: true, ChangesMode: true, Action: null })
            advice += " To change the mode without reading text, add a rule that only looks ahead.";
        string message = $"The rule {rule.Name} can match nothing, and an empty match yields no token. {advice}";
        return new(DiagnosticKind.CanMatchNothing, rule, star ?? new(0, rule.Pattern.Length), message)
        {
            Edit = star is { } span ? new(span, "+") : null,
        };
    }

    /// <summary>Whether the regex finds an empty match in an empty text, or after a letter.</summary>
    private static bool MatchesAtEnd(Rule rule, RegexProbe probe) => probe.Match(rule, "") == 0 || probe.Match(rule, "a", start: 1) == 0;

    /// <summary>The <c>*</c> of a pattern that is one greedy loop, where a <c>+</c> would rule out the empty match.</summary>
    private static PatternSpan? OuterStar(Rule rule)
    {
        if (rule.Root.WithoutGroups() is not RepeatNode { Body.MinLength: > 0, IsLazy: false } loop)
            return null;
        int last = loop.Span.End - 1;
        return rule.Pattern[last] == '*' ? new(last, last + 1) : null;
    }

    private static bool NeverConsumes(Rule rule, CancellationToken cancellation)
    {
        if (rule.First.IsEmpty)
            return true;
        if (rule.Unsupported is not null)
            return false;
        var dfa = Budget.Try(() => Determinizer.Build(rule.Root, new Budget(UnitsPerRule, cancellation)));
        return dfa is not null && !dfa.Edges.Any(edges => edges.Any(edge => edge.Accepts));
    }
}
