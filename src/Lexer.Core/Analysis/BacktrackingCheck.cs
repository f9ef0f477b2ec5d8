using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Finds exponential backtracking. Structure alone would raise false alarms, since <c>Regex</c> rewrites many nested
/// loops into safe ones. So the tree only suggests texts, and the proof is that the real regex hangs on a short one.
/// </summary>
/// <remarks>For <c>x(a|aa)+$</c> it tries "x", then "a" 40 times, and then "!", which makes the match fail.</remarks>
internal static class BacktrackingCheck
{
    private const int Repeats = 40;
    private const int MaxPieceLength = 16;
    private const int MaxLoops = 16;

    /// <summary>Endings that may make the match fail, which is when a regex backtracks.</summary>
    private static readonly string[] Suffixes = ["", "!", "\n!"];

    public static RuleDiagnostic? Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (!MayBacktrack(rule))
            return null;

        foreach (var (loop, prefix) in LoopsWithChoice(rule.Root, "").Take(MaxLoops))
        {
            foreach (string piece in LikelyMatches.Of(loop.Body).Where(piece => piece.Length is > 0 and <= MaxPieceLength))
            {
                foreach (string suffix in Suffixes)
                {
                    cancellation.ThrowIfCancellationRequested();
                    string example = prefix + string.Concat(Enumerable.Repeat(piece, Repeats)) + suffix;
                    if (probe.Match(rule, example) != RegexProbe.TimedOut)
                        continue;

                    string message = $"The rule {rule.Name} runs on its regex, and this loop can backtrack exponentially, "
                        + $"as on {Describe(prefix, piece, suffix)}. "
                        + "Let it match each text in one way only, or make it atomic with (?>...).";
                    return new(DiagnosticKind.ExponentialBacktracking, rule, loop.Span, message) { Example = example };
                }
            }
        }

        return null;
    }

    /// <summary>False for a rule that asks for the non-backtracking engine, unless that engine refuses its pattern.</summary>
    private static bool MayBacktrack(Rule rule)
    {
        if ((rule.Spec.Options & Rule.NonBacktracking) == 0)
            return true;

        try
        {
            _ = new Regex(rule.Pattern, rule.Options | Rule.NonBacktracking);
            return false;
        }
        catch (NotSupportedException)
        {
            return true;
        }
        catch (ArgumentOutOfRangeException)
        {
            // Either the options conflict, or the compiler runs on .NET Framework, which has no such engine to ask.
            return (rule.Options & RegexOptions.ECMAScript) != 0;
        }
    }

    private static string Describe(string prefix, string piece, string suffix)
    {
        string before = prefix.Length > 0 ? $"{Display.Quote(prefix)} and then " : "";
        string after = suffix.Length > 0 ? $" and then {Display.Quote(suffix)}" : "";
        return $"{before}{Repeats} times {Display.Quote(piece)}{after}";
    }

    /// <summary>The long loops with a choice inside, each with a text that leads up to it.</summary>
    private static IEnumerable<(RepeatNode Loop, string Prefix)> LoopsWithChoice(Node node, string prefix)
    {
        if (node is RepeatNode { Max: >= Repeats } loop && loop.Body.Descendants().Any(part => part.IsChoice))
            yield return (loop, prefix);

        foreach (var child in node.Children)
        {
            foreach (var found in LoopsWithChoice(child, prefix))
                yield return found;
            if (node is SequenceNode)
                prefix = LikelyMatches.Clipped(prefix + LikelyMatches.Of(child)[0]);
        }
    }
}
