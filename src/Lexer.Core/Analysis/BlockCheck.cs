using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds block comments and long strings whose body is a loop that ends too early or too late.</summary>
/// <remarks>
/// <c>/\*.*?\*/</c> stops at a line end, and <c>(?s)/\*.*\*/</c> runs on to the last closer in the text. Only the delimiters
/// or the rule's name tell such a block from <c>".*?"</c>, which is meant to stay within a line.
/// </remarks>
internal static class BlockCheck
{
    private const int MaxLoops = 16;

    private static readonly (string Opener, string Closer)[] Delimiters =
    [
        ("/*", "*/"), ("(*", "*)"), ("/+", "+/"), ("{-", "-}"), ("<!--", "-->"), ("<![CDATA[", "]]>"), ("<%--", "--%>"), ("--[[", "]]"),
        ("#|", "|#"), ("#=", "=#"), ("#[", "]#"), ("<#", "#>"), ("=begin", "=end"), ("\"\"\"", "\"\"\""), ("'''", "'''"),
    ];

    public static IEnumerable<RuleDiagnostic> Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        var likely = new LikelyMatches(rule, cancellation);
        foreach (var loop in likely.Root.Descendants().OfType<RepeatNode>().Where(loop => TakesAnything(rule, loop)).Take(MaxLoops))
        {
            var (opener, closer) = likely.Around(loop);
            if (!IsBlock(rule, opener, closer) || !probe.MatchesWhole(rule, opener + "a" + closer))
                continue;
            if ((StopsAtLineEnd(rule, loop, opener, closer, probe) ?? RunsOn(rule, loop, opener, closer, probe)) is { } diagnostic)
                yield return diagnostic;
        }
    }

    /// <summary>A loop over a dot, or over every character. A class such as <c>[^\n]</c> says that one line is meant.</summary>
    private static bool TakesAnything(Rule rule, RepeatNode loop) =>
        loop.Max == RepeatNode.Unbounded
        && loop.Body.Alternatives() is { Count: <= 3 } alternatives
        && alternatives.All(node => node is SetNode)
        && (IsDot(rule, loop) || FirstChars.Of(loop).Covers(CharSet.Any));

    private static bool IsDot(Rule rule, RepeatNode loop) => rule.TextOf(loop.Body.WithoutGroups().Span) == ".";

    private static bool IsBlock(Rule rule, string opener, string closer)
    {
        if (Delimiters.Any(pair => opener.StartsWith(pair.Opener, StringComparison.Ordinal) && closer == pair.Closer))
            return true;
        bool isNamedSo = NameWords.HasAny(rule.Name, "block|multi|multiline") && NameWords.HasAny(rule.Name, "comment|string");
        return isNamedSo && opener.Trim().Length > 0 && closer.Length > 0 && !closer.Any(char.IsWhiteSpace);
    }

    private static RuleDiagnostic? StopsAtLineEnd(Rule rule, RepeatNode loop, string opener, string closer, RegexProbe probe)
    {
        // Another rule may take a block of several lines, or open it for a mode or an action.
        string example = $"{opener}a\nb{closer}";
        bool isTaken = probe.FirstToken(example, rule) is var (winner, length)
            && (length == example.Length || (length >= opener.Length && (winner.Spec.ChangesMode || winner.Spec.Action is not null)));
        if (isTaken || !IsDot(rule, loop) || probe.MatchesWhole(rule, example))
            return null;

        var dot = loop.Body.WithoutGroups().Span;
        string anyText = rule.TextOf(new(loop.Span.Start, dot.Start)) + @"[\s\S]" + rule.TextOf(new(dot.End, loop.Span.End));
        string replacement = loop.IsLazy ? anyText : anyText + "?";
        return Describe(rule, loop, $"does not match {Display.Quote(example)}, because a dot stops at a line end", example, replacement);
    }

    private static RuleDiagnostic? RunsOn(Rule rule, RepeatNode loop, string opener, string closer, RegexProbe probe)
    {
        string example = $"{opener}a{closer} b {opener}c{closer}";
        if (loop.IsLazy || !probe.MatchesWhole(rule, example))
            return null;
        string fault = $"takes {Display.Quote(example)} as one token, because a greedy loop runs to the last closer";
        return Describe(rule, loop, fault, example, rule.TextOf(loop.Span) + "?");
    }

    private static RuleDiagnostic Describe(Rule rule, RepeatNode loop, string fault, string example, string replacement)
    {
        string message = $"The {RuleDiagnostic.PlaceOf(rule, loop.Span)} {fault}. "
            + $"Write {Display.Pattern(replacement)} for {Display.Pattern(rule.TextOf(loop.Span))}.";
        return new(DiagnosticKind.MisplacedBlockEnd, rule, loop.Span, message) { Example = example, Edit = new(loop.Span, replacement) };
    }
}
