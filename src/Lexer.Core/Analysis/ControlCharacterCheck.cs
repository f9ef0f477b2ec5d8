using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds the control characters that patterns match by accident: line ends and the backspace.</summary>
internal static class ControlCharacterCheck
{
    public static IEnumerable<RuleDiagnostic> Find(Rule rule, RegexProbe probe) => TrailingDots(rule, probe).Concat(Backspaces(rule));

    private static IEnumerable<RuleDiagnostic> TrailingDots(Rule rule, RegexProbe probe)
    {
        foreach (var loop in Tails(rule.Root).OfType<RepeatNode>())
        {
            if (loop is not { Max: RepeatNode.Unbounded, IsLazy: false, Body: SetNode dot })
                continue;
            if (rule.TextOf(dot.Span) != "." || !dot.Set.Equals(CharClasses.NotLineFeed))
                continue;
            if (rule.Spec.Skip && !MissesCarriageReturn(rule, probe))
                continue;

            string message = $"The {RuleDiagnostic.PlaceOf(rule, loop.Span)} ends in {Display.Pattern(rule.TextOf(loop.Span))}, "
                + @"which takes the CR of a Windows line end. Use [^\r\n] for the dot.";
            yield return new(DiagnosticKind.TakesCarriageReturn, rule, loop.Span, message) { Edit = new(dot.Span, @"[^\r\n]") };
        }
    }

    /// <summary>Whether it shows that a skipped rule took the CR: the rest of the line end is no longer skipped text.</summary>
    private static bool MissesCarriageReturn(Rule rule, RegexProbe probe)
    {
        var nextModes = (rule.Spec.Push ?? rule.Spec.Switch) is { } entered ? [entered] : rule.Spec.Modes;
        return nextModes.Any(mode => probe.TokenAt("\r\n", 0, mode) is var (whole, _)
            && !(whole.Spec.Skip && probe.TokenAt("\n", 0, mode) is { Rule.Spec.Skip: true }));
    }

    private static IEnumerable<RuleDiagnostic> Backspaces(Rule rule)
    {
        // A pattern that is only a backspace cannot have been meant as a word boundary.
        var sets = rule.Root.Descendants().OfType<SetNode>().Where(node => node != rule.Root);
        foreach (var node in sets.Where(node => rule.TextOf(node.Span) == "\b"))
        {
            string message = $"The {RuleDiagnostic.PlaceOf(rule, node.Span)} matches a backspace, "
                + @"which is what \b means in a regular C# string. For a word boundary, write \\b or use a verbatim string.";
            yield return new(DiagnosticKind.Backspace, rule, node.Span, message) { Edit = new(node.Span, @"\b") };
        }
    }

    /// <summary>The nodes that nothing in the pattern follows.</summary>
    private static IEnumerable<Node> Tails(Node node) => node switch
    {
        SequenceNode { Children: [.., var last] } => Tails(last),
        AlternationNode or GroupNode or RepeatNode { Max: 1, IsLazy: false } => node.Children.SelectMany(Tails),
        _ => [node],
    };
}
