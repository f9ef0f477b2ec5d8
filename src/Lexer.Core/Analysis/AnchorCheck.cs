using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Finds <c>^</c> and <c>$</c> that were meant for a line, as in flex, or for the token, as in a lexer that cuts up its input.
/// Without the Multiline option they match only at the ends of the whole text.
/// </summary>
/// <remarks>Where another rule takes the same text on other lines, the anchor is taken to be deliberate.</remarks>
internal static class AnchorCheck
{
    /// <summary>What only a file starts with: a shebang, an XML declaration, front matter or a byte-order mark.</summary>
    private const string FileStart = @"^(?:#!|<\?|---|\+\+\+|\uFEFF)";

    public static IEnumerable<RuleDiagnostic> Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        if (rule.Root.WithoutGroups() is not SequenceNode { Children: [var first, .., var last] items })
            yield break;

        // A fixed text after the caret may well be the signature of a file.
        bool hasCaret = rule.TextOf(first.Span) == "^" && rule.Root.Descendants().Any(node => node.IsChoice);
        bool hasDollar = rule.TextOf(last.Span) == "$" && IsRestOfLine(items[^2]);
        if (!hasCaret && !hasDollar)
            yield break;

        string? text = new LikelyMatches(rule, cancellation).Of(rule.Root).FindLast(each => probe.MatchesWhole(rule, each));
        if (text is null || Regex.IsMatch(text, FileStart))
            yield break;

        if (hasCaret && !IsTaken("\n", text, ""))
        {
            string message = $"The rule {rule.Name} does not match {Display.Quote(text)} on a second line, because '^' is the start of "
                + @"the whole text. Leave it out, or write '(?m)^' for the start of a line, or '\A' for that of the text.";
            yield return new(DiagnosticKind.AnchoredToText, rule, first.Span, message) { Example = "\n" + text };
        }
        else if (hasDollar && !IsTaken("", text, "\na"))
        {
            string message = $"The rule {rule.Name} does not match {Display.Quote(text)} before another line, because '$' is the end of "
                + @"the whole text. Write '(?m:$)' for the end of a line, or '\z' for that of the text.";
            var edit = new PatternEdit(last.Span, "(?m:$)");
            yield return new(DiagnosticKind.AnchoredToText, rule, last.Span, message) { Example = text + "\na", Edit = edit };
        }

        bool IsTaken(string before, string token, string after) =>
            probe.Match(rule, before + token + after, before.Length) != RegexProbe.NoMatch
            || probe.TokenAt(before + token + after, before.Length, rule.Spec.Modes.First())?.Length >= token.Length;
    }

    private static bool IsRestOfLine(Node node) => node.WithoutGroups() is RepeatNode { Body: SetNode { Set: var set } }
        && set.Contains('a') && set.Contains(' ') && !set.Contains('\n');
}
