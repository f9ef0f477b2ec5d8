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
    private const int MaxSets = 100;

    /// <summary>Endings that may make the match fail, which is when a regex backtracks.</summary>
    private static readonly string[] Suffixes = ["", "!", "\n!"];

    public static RuleDiagnostic? Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (!MayBacktrack(rule))
            return null;

        var likely = new LikelyMatches(rule, cancellation);
        foreach (var loop in likely.Root.Descendants().OfType<RepeatNode>().Where(IsLongWithChoice).Take(MaxLoops))
        {
            var pieces = likely.Of(loop.Body).FindAll(piece => piece.Length is > 0 and <= MaxPieceLength);
            var attacks =
                from prefix in new[] { likely.Around(loop).Before, UnlikePrefix(rule, loop, cancellation) }.Distinct()
                from piece in pieces
                from suffix in Suffixes
                select new Attack(prefix, piece, suffix);
            if (attacks.FirstOrDefault(each => HangsOn(each.Text, rule, probe) && HangsAlone(loop, each, rule, probe)) is not { } attack)
                continue;

            string message = $"The rule {rule.Name} runs on its regex, and this loop can backtrack exponentially, as on {attack}. "
                + "Let it match each text in one way only, or make it atomic with (?>...).";
            return new(DiagnosticKind.ExponentialBacktracking, rule, loop.Span, message) { Example = attack.Text };
        }

        return null;
    }

    private static bool HangsOn(string text, Rule rule, RegexProbe probe) => probe.Match(rule, text) == RegexProbe.TimedOut;

    /// <summary>Several loops in a row can be slow too, but only polynomially. So the loop must also hang alone.</summary>
    private static bool HangsAlone(RepeatNode loop, Attack attack, Rule rule, RegexProbe probe)
    {
        string options = Regex.Match(rule.Pattern, @"^\(\?[imnsx]+\)").Value;
        var alone = rule.WithPattern(options + rule.TextOf(loop.Span) + @"\uFFFF");

        // A loop with a backreference is not valid alone.
        return alone.Error is not null || HangsOn((attack with { Prefix = "" }).Text, alone, probe);
    }

    private static bool IsLongWithChoice(RepeatNode loop) => loop.Max >= Repeats && loop.Body.Descendants().Any(part => part.IsChoice);

    /// <summary>
    /// A text that leads up to a loop, with none of the loop's characters if that is possible. Only after such a prefix does the
    /// backreference in <c>(.)(a|aa)+\1</c> fail.
    /// </summary>
    private static string UnlikePrefix(Rule rule, RepeatNode loop, CancellationToken cancellation)
    {
        var inLoop = CharSet.UnionOf(loop.Descendants().OfType<SetNode>().Take(MaxSets).Select(one => one.Set));
        return new LikelyMatches(rule, cancellation) { Avoided = inLoop }.Around(loop).Before;
    }

    /// <summary>False for a rule that asks for the non-backtracking engine, unless that engine refuses its pattern.</summary>
    private static bool MayBacktrack(Rule rule)
    {
        if ((rule.Spec.Options & Rule.NonBacktracking) == 0)
            return true;

        try
        {
            _ = new Regex(rule.RegexPattern, rule.Options | Rule.NonBacktracking);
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

    private sealed record Attack(string Prefix, string Piece, string Suffix)
    {
        public string Text => Prefix + string.Concat(Enumerable.Repeat(Piece, Repeats)) + Suffix;

        public override string ToString()
        {
            string before = Prefix.Length > 0 ? $"{Display.Quote(Prefix)} and then " : "";
            string after = Suffix.Length > 0 ? $" and then {Display.Quote(Suffix)}" : "";
            return $"{before}{Repeats} times {Display.Quote(Piece)}{after}";
        }
    }
}
