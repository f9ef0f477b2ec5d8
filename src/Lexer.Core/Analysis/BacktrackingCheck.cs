using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Finds exponential backtracking. Structure alone would raise false alarms, since <c>Regex</c> rewrites many nested
/// loops into safe ones. So the tree only suggests texts, and the proof is that the real regex hangs on a short one.
/// </summary>
internal static class BacktrackingCheck
{
    private const int Repeats = 40;
    private const int MaxVariants = 12;
    private const int MaxPieceLength = 16;
    private const int MaxLoops = 16;

    public static Finding? Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        foreach (var (loop, prefix) in ChoosingLoops(rule.Root, "").Take(MaxLoops))
        {
            foreach (string piece in Variants(loop.Body).Where(piece => piece.Length is > 0 and <= MaxPieceLength))
            {
                foreach (string suffix in new[] { "", "!", "\n!" })
                {
                    cancellation.ThrowIfCancellationRequested();
                    string example = prefix + string.Concat(Enumerable.Repeat(piece, Repeats)) + suffix;
                    if (probe.Match(rule, example) != RegexProbe.TimedOut)
                        continue;

                    string recipe = $"{(prefix.Length > 0 ? Display.Quote(prefix) + " and then " : "")}{Repeats} times {Display.Quote(piece)}{(suffix.Length > 0 ? " and then " + Display.Quote(suffix) : "")}";
                    return new(FindingKind.ExponentialBacktracking, rule, loop.Span,
                        $"The rule {rule.Name} runs on its regex, and this loop can backtrack exponentially, as on {recipe}. Let it match each text in one way only, or make it atomic with (?>...).")
                    {
                        Example = example,
                    };
                }
            }
        }

        return null;
    }

    /// <summary>The long loops with a choice inside, each with a text that leads up to it.</summary>
    private static IEnumerable<(RepeatNode Loop, string Prefix)> ChoosingLoops(Node node, string prefix)
    {
        if (node is RepeatNode { Max: >= Repeats } loop && loop.Body.Descendants().Any(part => part is AlternationNode || (part is RepeatNode inner && inner.Min != inner.Max)))
            yield return (loop, prefix);

        foreach (var child in node.Children)
        {
            foreach (var found in ChoosingLoops(child, prefix))
                yield return found;
            if (node is SequenceNode)
                prefix = Clipped(prefix + Variants(child)[0]);
        }
    }

    /// <summary>A few texts that a node is likely to match, the shortest first.</summary>
    private static List<string> Variants(Node node)
    {
        var texts = node switch
        {
            SetNode one => [Samples.Of(one.Set).ToString()],
            SequenceNode => node.Children.Select(Variants).Aggregate(new List<string> { "" }, (heads, tails) => Few(heads.SelectMany(head => tails.Select(tail => head + tail)))),
            AlternationNode or GroupNode => node.Children.SelectMany(Variants),
            RepeatNode loop => Variants(loop.Body).SelectMany(text => new[] { loop.Min, Math.Min(loop.Min + 1L, loop.Max) }
                .Select(count => string.Concat(Enumerable.Repeat(text, (int)Math.Min(count, Repeats))))),
            _ => [""],
        };
        return Few(texts);

        static List<string> Few(IEnumerable<string> texts) => [.. texts.Select(Clipped).Distinct().OrderBy(text => text.Length).Take(MaxVariants)];
    }

    private static string Clipped(string text) => text[..Math.Min(text.Length, 200)];
}
