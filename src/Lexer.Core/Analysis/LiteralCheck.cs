using System.Text.RegularExpressions;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds operators that were written as patterns.</summary>
internal static class LiteralCheck
{
    private const string OperatorCharacters = @"!#$%&()*+,-./:;<=>?@[\]^{|}~";
    private const int MaxOperatorLength = 4;

    public static Finding? Find(Rule rule)
    {
        if (!LooksLikeOperator(rule))
            return null;

        // A dot can be a catch-all, so there the name must tell.
        string text = rule.Spec.Text;
        string? meaning = text.All(c => c == '.') && Regex.IsMatch(rule.Name, "(?i)dot|period|point|stop|range|ellipsis|spread|member|access|concat") ? "a dot matches any character"
            : text[0] == '|' || text is "<|" or "||" ? "a bar separates alternatives"
            : null;
        return meaning is null ? null : Advise(Finding.OnWhole(FindingKind.MeantAsLiteral, rule, $"The rule {rule.Name} looks like an operator, but in a pattern {meaning}."));
    }

    /// <summary>Adds the advice to use a literal, where the rule looks like an operator.</summary>
    public static Finding Advise(Finding finding, string otherwise = "") => finding.Span is not null && LooksLikeOperator(finding.Rule)
        ? finding with { Literal = finding.Rule.Spec.Text, Message = $"{finding.Message} To match the text {Display.Quote(finding.Rule.Spec.Text)}, make it a literal." }
        : finding with { Message = finding.Message + otherwise };

    private static bool LooksLikeOperator(Rule rule) =>
        rule.Spec is { IsLiteral: false, Text: { Length: > 0 and <= MaxOperatorLength } text } && text.All(OperatorCharacters.Contains) && (text.Length == 1 || !text.Contains('\\'));
}
