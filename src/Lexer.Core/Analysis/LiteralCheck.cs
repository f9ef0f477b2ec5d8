using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds operators that were written as patterns, such as <c>||</c>, which as a pattern matches only the empty text.</summary>
internal static class LiteralCheck
{
    private const string OperatorCharacters = @"!#$%&()*+,-./:;<=>?@[\]^{|}~";
    private const int MaxOperatorLength = 4;

    private const string DotWords = "dots?|(?:dot)+|period|point|stop|fullstop|range|ellipsis|spread|member|access|accessor|concat\\w*";
    private const string CatchAllWords = "any|other|code|unicode|unknown|unexpected|invalid|illegal|error|out|non|not|except";

    public static RuleDiagnostic? Find(Rule rule)
    {
        if (!LooksLikeOperator(rule))
            return null;
        if (MeaningAsPattern(rule) is not { } meaning)
            return null;
        string message = $"The rule {rule.Name} looks like an operator, but in a pattern {meaning}.";
        return Advise(RuleDiagnostic.OnWhole(DiagnosticKind.MeantAsLiteral, rule, message));
    }

    /// <summary>Adds the advice to use a literal, where the rule looks like an operator.</summary>
    public static RuleDiagnostic Advise(RuleDiagnostic diagnostic, string otherwise = "")
    {
        if (diagnostic.Span is null || !LooksLikeOperator(diagnostic.Rule))
            return diagnostic with { Message = diagnostic.Message + otherwise };
        string text = diagnostic.Rule.Spec.Text;
        string advice = $" To match the text {Display.Quote(text)}, make it a literal.";
        return diagnostic with { Literal = text, Message = diagnostic.Message + advice };
    }

    private static string? MeaningAsPattern(Rule rule)
    {
        // A dot may be meant as a catch-all, so it is reported only where the rule's name suggests an operator.
        string text = rule.Spec.Text;
        if (text.All(c => c == '.') && NamesDots(rule.Name))
            return "a dot matches any character";
        return text[0] == '|' || text == "<|" ? "a bar separates alternatives" : null;
    }

    /// <summary>True for DotDot and DECIMAL_POINT, but not for Endpoint or BmpCodePoint.</summary>
    private static bool NamesDots(string name) => NameWords.HasAny(name, DotWords) && !NameWords.HasAny(name, CatchAllWords);

    private static bool LooksLikeOperator(Rule rule)
    {
        if (rule.Spec is not { IsLiteral: false, Text: { Length: > 0 and <= MaxOperatorLength } text })
            return false;
        bool hasEscape = text.Length > 1 && text.Contains('\\');
        return !hasEscape && text.All(OperatorCharacters.Contains);
    }
}
