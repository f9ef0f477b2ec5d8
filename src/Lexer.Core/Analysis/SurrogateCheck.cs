using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds patterns that take a character beyond U+FFFF for one unit. To a regex it is two.</summary>
internal static class SurrogateCheck
{
    private const string Rocket = "\uD83D\uDE80";

    /// <summary>A pair, typed or escaped, that is not the end of one range and the start of another.</summary>
    private const string ListedPair = @"(?<!-)(?:[\uD800-\uDBFF][\uDC00-\uDFFF]|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)(?!-[^\]])";

    public static IEnumerable<Finding> Find(Rule rule, RegexProbe probe) =>
        rule.Root.Descendants().SelectMany(node => InClass(rule, node).Concat(BeforeQuantifiers(rule, node))).Concat(CatchAll(rule, probe));

    private static IEnumerable<Finding> InClass(Rule rule, Node node)
    {
        if (node is not SetNode || rule.TextOf(node.Span) is not ['[', ..] text || Regex.Matches(text, ListedPair).Cast<Match>().ToList() is not [var first, ..] pairs)
            yield break;

        string rest = Regex.Replace(text, ListedPair, ""), either = string.Join("|", pairs.Select(pair => pair.Value));
        bool isSimple = !text.Contains("-[") && pairs.All(pair => text[pair.Index - 1] != '\\') && (text[1] == '^' || rest[1] != '^');
        string mended = text[1] == '^' ? $"(?:(?!{either}){(rest == "[^]" ? @"[\s\S]" : rest)})" : $"(?:{(rest == "[]" ? "" : rest + "|")}{either})";
        yield return new(FindingKind.SplitsSurrogatePair, rule, new(node.Span.Start + first.Index, node.Span.Start + first.Index + first.Length),
            $"In the rule {rule.Name}, the class takes the two halves of {Display.Pattern(first.Value)} for separate characters. Move it out of the class, into a group.")
        {
            Edit = isSimple ? new(node.Span, mended) : null,
        };
    }

    private static IEnumerable<Finding> BeforeQuantifiers(Rule rule, Node node)
    {
        for (int i = 1; node is SequenceNode && i < node.Children.Count; i++)
        {
            if (node.Children[i - 1] is SetNode { Set.Only: char high } head && node.Children[i] is RepeatNode { Body: SetNode { Set.Only: char low } tail } && char.IsSurrogatePair(high, low))
            {
                var pair = new PatternSpan(head.Span.Start, tail.Span.End);
                yield return new(FindingKind.SplitsSurrogatePair, rule, pair,
                    $"In the rule {rule.Name}, the quantifier applies only to the second half of {Display.Pattern(rule.TextOf(pair))}. Put the character in a group.")
                {
                    Edit = new(pair, $"(?:{rule.TextOf(pair)})"),
                };
            }
        }
    }

    private static IEnumerable<Finding> CatchAll(Rule rule, RegexProbe probe)
    {
        // A rule for surrogates alone means what it does, and an action can read on.
        var root = rule.Root.WithoutGroups();
        bool takesOne = root is SetNode { Doubt: null } || (root is AlternationNode && root.Children.All(child => child is SetNode { Doubt: null }));
        if (!takesOne || rule.Spec.Action is not null || !rule.First.Covers(CharSet.Surrogates) || CharSet.Surrogates.Covers(rule.First) || probe.FirstToken(Rocket, rule)?.Rule != rule)
            yield break;

        string orDot = rule.Pattern == "." ? " For a dot, make it a literal." : "";
        yield return Finding.OnWhole(FindingKind.SplitsSurrogatePair, rule,
            $"The rule {rule.Name} takes one UTF-16 unit, so it cuts {Display.Quote(Rocket)} in two. For text that no other rule matches, use TokenUnmatched.{orDot}")
            with
        { Example = Rocket, IsCatchAll = true, Literal = rule.Pattern == "." ? "." : null };
    }
}
