using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds patterns that take a character beyond U+FFFF for one unit. To a regex it is two.</summary>
/// <remarks>
/// <c>[🚀]</c> matches either half of the rocket, <c>🚀+</c> repeats its second half, and <c>.</c> takes only its first half.
/// </remarks>
internal static class SurrogateCheck
{
    private const string Rocket = "\uD83D\uDE80";

    /// <summary>A pair, typed or escaped, that is not the end of one range and the start of another.</summary>
    private const string ListedPair = @"(?<!-)(?:[\uD800-\uDBFF][\uDC00-\uDFFF]|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)(?!-[^\]])";

    public static IEnumerable<RuleDiagnostic> Find(Rule rule, RegexProbe probe, CancellationToken cancellation) => rule.Root.Descendants()
        .Checking(cancellation)
        .SelectMany(node => InClass(rule, node).Concat(BeforeQuantifiers(rule, node)))
        .Concat(CatchAll(rule, probe));

    private static IEnumerable<RuleDiagnostic> InClass(Rule rule, Node node)
    {
        if (node is not SetNode || rule.TextOf(node.Span) is not ['[', ..] text)
            yield break;
        var pairs = Regex.Matches(text, ListedPair).Cast<Match>().ToList();
        if (pairs is not [var first, ..])
            yield break;

        int start = node.Span.Start + first.Index;
        string message = $"In the {RuleDiagnostic.PlaceOf(rule, node.Span)}, the class takes the two halves of "
            + $"{Display.Pattern(first.Value)} for separate characters. Move it out of the class, into a group.";
        yield return new(DiagnosticKind.SplitsSurrogatePair, rule, new(start, start + first.Length), message)
        {
            Edit = WithPairsOutside(text, pairs) is { } group ? new(node.Span, group) : null,
        };
    }

    /// <summary>Turns <c>[a🚀]</c> into <c>(?:[a]|🚀)</c>. Null where that would change the rest of the class.</summary>
    private static string? WithPairsOutside(string charClass, List<Match> pairs)
    {
        string rest = Regex.Replace(charClass, ListedPair, "");
        bool isNegated = charClass[1] == '^';
        bool hasSubtraction = charClass.Contains("-[");
        bool hasEscapedPair = pairs.Any(pair => charClass[pair.Index - 1] == '\\');
        bool becomesNegated = !isNegated && rest[1] == '^';
        if (hasSubtraction || hasEscapedPair || becomesNegated)
            return null;

        string anyPair = string.Join("|", pairs.Select(pair => pair.Value));
        if (isNegated)
            return $"(?:(?!{anyPair}){(rest == "[^]" ? @"[\s\S]" : rest)})";
        return rest == "[]" ? $"(?:{anyPair})" : $"(?:{rest}|{anyPair})";
    }

    private static IEnumerable<RuleDiagnostic> BeforeQuantifiers(Rule rule, Node node)
    {
        if (node is not SequenceNode)
            yield break;
        for (int i = 1; i < node.Children.Count; i++)
        {
            if (node.Children[i - 1] is SetNode { Set.Only: char high } head
                && node.Children[i] is RepeatNode { Body: SetNode { Set.Only: char low } tail }
                && char.IsSurrogatePair(high, low))
            {
                var span = new PatternSpan(head.Span.Start, tail.Span.End);
                string pair = rule.TextOf(span);
                string message = $"In the {RuleDiagnostic.PlaceOf(rule, span)}, the quantifier applies only to the second half of "
                    + $"{Display.Pattern(pair)}. Put the character in a group.";
                yield return new(DiagnosticKind.SplitsSurrogatePair, rule, span, message) { Edit = new(span, $"(?:{pair})") };
            }
        }
    }

    private static IEnumerable<RuleDiagnostic> CatchAll(Rule rule, RegexProbe probe)
    {
        bool takesOneUnit = rule.Root.Alternatives().All(node => node is SetNode);

        // A rule for surrogates alone is deliberate, an action can consume the second half, and nobody sees skipped or kept halves.
        bool hidesHalves = rule.Spec.Action is not null || rule.Spec.IsOnlySkipped || rule.Spec.More;
        if (!takesOneUnit || CharSet.Surrogates.Covers(rule.First) || hidesHalves)
            yield break;
        if (!rule.First.Covers(CharSet.Surrogates) || probe.FirstToken(Rocket, rule) != (rule, 1))
            yield break;

        bool isDot = rule.Pattern == ".";
        string message = $"The rule {rule.Name} takes one UTF-16 unit, so it cuts {Display.Quote(Rocket)} in two. "
            + $"For text that no other rule matches, use TokenUnmatched.{(isDot ? " For a dot, make it a literal." : "")}";
        var diagnostic = RuleDiagnostic.OnWhole(DiagnosticKind.SplitsSurrogatePair, rule, message);
        yield return diagnostic with { Example = Rocket, IsCatchAll = true, Literal = isDot ? "." : null };
    }
}
