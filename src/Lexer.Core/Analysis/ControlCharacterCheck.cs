using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds the control characters that patterns match by accident: line ends and the backspace.</summary>
internal static class ControlCharacterCheck
{
    public static IEnumerable<Finding> Find(Rule rule)
    {
        foreach (var loop in Tails(rule.Root).OfType<RepeatNode>())
        {
            if (loop is { Max: RepeatNode.Unbounded, IsLazy: false, Body: SetNode dot } && rule.TextOf(dot.Span) == "." && dot.Set.Equals(CharClasses.NotLineFeed))
            {
                yield return new(FindingKind.TakesCarriageReturn, rule, loop.Span,
                    $@"The rule {rule.Name} ends in {Display.Pattern(rule.TextOf(loop.Span))}, which takes the CR of a Windows line end. Use [^\r\n] for the dot.")
                {
                    Edit = new(dot.Span, @"[^\r\n]"),
                };
            }
        }

        // A backspace on its own is no word boundary gone wrong.
        foreach (var node in rule.Root.Descendants().Where(node => node is SetNode && node != rule.Root && rule.TextOf(node.Span) == "\b"))
        {
            yield return new(FindingKind.Backspace, rule, node.Span,
                $@"The rule {rule.Name} matches a backspace, which is what \b means in a regular C# string. For a word boundary, write \\b or use a verbatim string.")
            {
                Edit = new(node.Span, @"\b"),
            };
        }
    }

    /// <summary>A rule for blanks such as <c>\s+</c> hides line ends from the rule that indentation needs.</summary>
    public static IEnumerable<Finding> FindSkippedLineEnds(RuleBook book, RegexProbe probe)
    {
        var lineEnds = book.Rules.Where(rule => rule.Spec.EndsLine).ToList();
        return
            from rule in book.Rules
            where rule is { Error: null, Spec: { Skip: true, Guard: null, EndsLine: false } }
            let lineEnd = lineEnds.FirstOrDefault(other => other.Spec.Modes.Intersect(rule.Spec.Modes).Any())
            where lineEnd is not null && probe.Match(rule, " \n") == 2
            select Finding.OnWhole(FindingKind.SkipsLineEnd, rule, $@"The rule {rule.Name} skips line ends, so {lineEnd.Name} misses them. Let it match only other blanks, such as [ \t]+.");
    }

    /// <summary>The nodes that nothing in the pattern follows.</summary>
    private static IEnumerable<Node> Tails(Node node) => node switch
    {
        SequenceNode { Children: [.., var last] } => Tails(last),
        AlternationNode or GroupNode or RepeatNode { Max: 1, IsLazy: false } => node.Children.SelectMany(Tails),
        _ => [node],
    };
}
