using Lexing.Core.Analysis;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>Every diagnostic. An id is never reused.</summary>
internal static partial class Descriptors
{
    public static readonly IReadOnlyDictionary<DiagnosticKind, DiagnosticDescriptor> OfRules = new[]
    {
        Describe(DiagnosticKind.InvalidPattern, "Invalid pattern"),
        Describe(DiagnosticKind.MatchesOnlyNothing, "Rule never matches a character"),
        Describe(DiagnosticKind.CanMatchNothing, "Rule can match nothing"),
        Describe(DiagnosticKind.NeverWins, "Rule never wins"),
        Describe(DiagnosticKind.CutOffAlternative, "Alternative is cut off"),
        Describe(DiagnosticKind.ExponentialBacktracking, "Rule can backtrack exponentially"),
        Describe(DiagnosticKind.SplitsSurrogatePair, "Rule splits a surrogate pair"),
        Describe(DiagnosticKind.TakesCarriageReturn, "Rule takes the CR of a line end"),
        Describe(DiagnosticKind.Backspace, "Backspace in place of a word boundary"),
        Describe(DiagnosticKind.MeantAsLiteral, "Pattern looks like a literal"),
        Describe(DiagnosticKind.StaysOnRegex, "Rule runs on its regex"),
        Describe(DiagnosticKind.UnknownMode, "Unknown mode"),
        Describe(DiagnosticKind.EmptyMode, "Empty mode"),
        Describe(DiagnosticKind.UnreachableMode, "Unreachable mode"),
        Describe(DiagnosticKind.UnknownFragment, "Unknown fragment"),
        Describe(DiagnosticKind.CircularFragment, "Circular fragment"),
        Describe(DiagnosticKind.SkipsLineEnd, "Skipped rule hides line ends"),
        Describe(DiagnosticKind.NotForUtf8, "Rule cannot run on UTF-8"),
        Describe(DiagnosticKind.TooLong, "Pattern is too long"),
    }.ToDictionary(pair => pair.Kind, pair => pair.Descriptor);

    public static readonly DiagnosticDescriptor BadCallback = new("LEX021", "Callback cannot be called", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadPair = new("LEX022", "Invalid pair", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadIndentation = new("LEX023", "Incomplete indentation", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RegexGeneratorUnavailable = new(
        "LEX100", "Regex generator unavailable", "{0} builds its regexes at run time, which is slower, because the SDK's regex generator could not be run: {1}", "Lexing", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static (DiagnosticKind Kind, DiagnosticDescriptor Descriptor) Describe(DiagnosticKind kind, string title)
    {
        var severity = kind.IsError() ? DiagnosticSeverity.Error : kind == DiagnosticKind.StaysOnRegex ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning;
        return (kind, new(kind.Id(), title, "{0}", "Lexing", severity, isEnabledByDefault: true));
    }
}
