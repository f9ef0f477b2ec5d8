using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds rules that match nothing, always or sometimes. An empty match yields no token.</summary>
internal static class EmptyMatchCheck
{
    public static Finding? Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Plain is not null)
            return null;
        if (NeverConsumes(rule, cancellation))
        {
            return LiteralCheck.Advise(
                Finding.OnWhole(FindingKind.MatchesOnlyNothing, rule, $"The rule {rule.Name} can never match a character, so it yields no token."),
                otherwise: " Make it consume text, or remove it.");
        }

        if (rule.Root.MinLength > 0 || (probe.Match(rule, "") != 0 && probe.Match(rule, "a", 1) != 0))
            return null;

        var star = rule.Root.WithoutGroups() is RepeatNode { Body.MinLength: > 0, IsLazy: false } loop && rule.Pattern[loop.Span.End - 1] == '*'
            ? new PatternSpan(loop.Span.End - 1, loop.Span.End)
            : (PatternSpan?)null;
        string advice = star is null ? "Make it require at least one character." : "Use '+' for '*'.";
        return new(FindingKind.CanMatchNothing, rule, star ?? new(0, rule.Pattern.Length), $"The rule {rule.Name} can match nothing, and an empty match yields no token. {advice}")
        {
            Edit = star is { } span ? new(span, "+") : null,
        };
    }

    private static bool NeverConsumes(Rule rule, CancellationToken cancellation) =>
        rule.First.IsEmpty
        || (rule.Obstacle is null
            && Budget.Try(() => Determinizer.Build([[new(0, rule.Root)]], false, new Budget(100_000, cancellation))) is { } alone
            && !alone.Edges.Any(edges => edges.Any(edge => edge.Accepts)));
}
