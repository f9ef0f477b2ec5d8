using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds letters of which <c>IgnoreCase</c> misses a case, so that <c>(?i)τελος</c> does not match "ΤΕΛΟΣ".</summary>
/// <remarks><c>Regex</c> equates letters that have the same lower case. The capital of ς is Σ, but the lower case of Σ is σ.</remarks>
internal static class CaseCheck
{
    private const int MaxLetters = 16;

    /// <summary>Each letter, and how it is written in the case that is missed.</summary>
    private static readonly (char Letter, string Missed)[] Gaps =
        [('ς', "Σ"), ('Σ', "ς"), ('σ', "ς"), ('ß', "SS"), ('ẞ', "ss"), ('ı', "I"), ('İ', "i"), ('ſ', "S")];

    public static IEnumerable<RuleDiagnostic> Find(Rule rule, RegexProbe probe, CancellationToken cancellation)
    {
        bool mayIgnoreCase = (rule.Options & RegexOptions.IgnoreCase) != 0 || Regex.IsMatch(rule.Pattern, @"\(\?[mnsx]*i");
        if (!mayIgnoreCase || !PatternEdit.IsQuickToTry(rule))
            yield break;

        var likely = new LikelyMatches(rule, cancellation);
        var suspects = likely.Root.Descendants().OfType<SetNode>().Checking(cancellation)
            .SelectMany(node => GapsOf(rule, node), (node, gap) => (node, gap));
        foreach (var (node, (letter, missed)) in suspects.Take(MaxLetters))
        {
            var (before, after) = likely.Around(node);
            bool endsWord = IsClass(rule, node) || (char.IsLetter(before.LastOrDefault()) && !char.IsLetter(after.FirstOrDefault()));
            if (missed == "ς" && !endsWord)
                continue;
            if (!probe.MatchesWhole(rule, before + letter + after) || probe.MatchesWhole(rule, before + missed + after))
                continue;

            // Case is ignored in this place if an "a" here would match "A".
            if (!probe.MatchesWhole(rule.WithPattern(new PatternEdit(node.Span, "a").ApplyTo(rule.Pattern)), before + "A" + after))
                continue;

            string example = InCaseOf(missed, before) + missed + InCaseOf(missed, after);
            if (probe.FirstToken(example, rule) is not var (winner, length) || winner.Name != rule.Name || length < example.Length)
                yield return Describe(rule, node, letter, missed, example);
        }
    }

    private static IEnumerable<(char Letter, string Missed)> GapsOf(Rule rule, SetNode node)
    {
        string text = rule.TextOf(node.Span);
        if (!IsClass(rule, node))
            return Gaps.Where(gap => Spells(text, gap.Letter));

        // A class of Greek capitals misses the last letter of many words.
        return text[1] != '^' && Regex.IsMatch(text, @"[\u0391-\u03C9]|\\u03") ? [('Σ', "ς")] : [];
    }

    private static bool Spells(string text, char letter) =>
        text.Length == 1 ? text[0] == letter : text.Equals(Display.Escape(letter), StringComparison.OrdinalIgnoreCase);

    private static bool IsClass(Rule rule, SetNode node) => rule.Pattern[node.Span.Start] == '[';

    private static string InCaseOf(string model, string text) =>
        char.IsUpper(model[0]) ? text.ToUpperInvariant() : text.ToLowerInvariant();

    private static RuleDiagnostic Describe(Rule rule, SetNode node, char letter, string missed, string example)
    {
        string fault = $"The {RuleDiagnostic.PlaceOf(rule, node.Span)} does not match {Display.Quote(example)}, "
            + $"because IgnoreCase does not take '{letter}' for '{missed}'.";
        if (rule.Spec.IsLiteral)
            return RuleDiagnostic.OnWhole(DiagnosticKind.MissesCase, rule, $"{fault} Add a literal with that text.");

        string text = rule.TextOf(node.Span);
        string both = IsClass(rule, node) || missed.Length > 1 ? $"(?:{text}|{missed})" : $"[{text}{missed}]";
        string message = $"{fault} Write {Display.Pattern(both)} for {Display.Pattern(text)}.";
        return new(DiagnosticKind.MissesCase, rule, node.Span, message) { Example = example, Edit = new(node.Span, both) };
    }
}
