using Lexing.Core.Analysis;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>Every diagnostic. An id is never reused.</summary>
internal static partial class Descriptors
{
    public static readonly IReadOnlyDictionary<FindingKind, DiagnosticDescriptor> OfFindings = new[]
    {
        Describe(FindingKind.InvalidPattern, "Invalid pattern"),
        Describe(FindingKind.MatchesOnlyNothing, "Rule never matches a character"),
        Describe(FindingKind.CanMatchNothing, "Rule can match nothing"),
        Describe(FindingKind.NeverWins, "Rule never wins"),
        Describe(FindingKind.CutOffAlternative, "Alternative is cut off"),
        Describe(FindingKind.ExponentialBacktracking, "Rule can backtrack exponentially"),
        Describe(FindingKind.SplitsSurrogatePair, "Rule splits a surrogate pair"),
        Describe(FindingKind.TakesCarriageReturn, "Rule takes the CR of a line end"),
        Describe(FindingKind.Backspace, "Backspace in place of a word boundary"),
        Describe(FindingKind.MeantAsLiteral, "Pattern looks like a literal"),
        Describe(FindingKind.StaysOnRegex, "Rule runs on its regex"),
        Describe(FindingKind.UnknownMode, "Unknown mode"),
        Describe(FindingKind.EmptyMode, "Empty mode"),
        Describe(FindingKind.UnreachableMode, "Unreachable mode"),
        Describe(FindingKind.UnknownFragment, "Unknown fragment"),
        Describe(FindingKind.CircularFragment, "Circular fragment"),
        Describe(FindingKind.SkipsLineEnd, "Skipped rule hides line ends"),
        Describe(FindingKind.NotForUtf8, "Rule cannot run on UTF-8"),
        Describe(FindingKind.TooLong, "Pattern is too long"),
    }.ToDictionary(pair => pair.Kind, pair => pair.Descriptor);

    public static readonly DiagnosticDescriptor BadCallback = new("LEX021", "Callback cannot be called", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadPair = new("LEX022", "Invalid pair", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadIndentation = new("LEX023", "Incomplete indentation", "{0}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RegexGeneratorUnavailable = new(
        "LEX100", "Regex generator unavailable", "{0} builds its regexes at run time, which is slower, because the SDK's regex generator could not be run: {1}", "Lexing", DiagnosticSeverity.Warning, isEnabledByDefault: true);

    private static (FindingKind Kind, DiagnosticDescriptor Descriptor) Describe(FindingKind kind, string title)
    {
        var severity = kind.IsError() ? DiagnosticSeverity.Error : kind == FindingKind.StaysOnRegex ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning;
        return (kind, new(kind.Id(), title, "{0}", "Lexing", severity, isEnabledByDefault: true));
    }
}
