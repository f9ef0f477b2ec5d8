using Lexing.Core.Analysis;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>Every diagnostic. An id is never reused.</summary>
internal static class Descriptors
{
    /// <summary>The page's path in the repository and in the package. Once the docs are on the web, put its address here.</summary>
    private const string HelpPage = "docs/diagnostics.md";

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
        Describe(DiagnosticKind.OtherDialect, "Syntax of another regex dialect"),
        Describe(DiagnosticKind.MisplacedBlockEnd, "Block comment or string ends in the wrong place"),
        Describe(DiagnosticKind.AnchoredToText, "Anchor matches only at an end of the text"),
        Describe(DiagnosticKind.MissesCase, "IgnoreCase misses a case of a letter"),
    }.ToDictionary(pair => pair.Kind, pair => pair.Descriptor);

    public static readonly DiagnosticDescriptor RepeatedMarker = Error(
        "LEX011",
        "Repeated TokenUnmatched or TokenEnd",
        "Only one member can be [{0}], and {1} already is. Remove one of the attributes.");

    public static readonly DiagnosticDescriptor UnusableName = Error(
        "LEX012",
        "Unusable lexer name",
        "The lexer for {0} cannot be called {1}, which {2}. Choose another name with [GenerateLexer(Name = \"...\")].");

    public static readonly DiagnosticDescriptor UnsupportedPlace = Error(
        "LEX013",
        "Unsupported declaration",
        "No lexer is generated for {0}, because {1}");

    public static readonly DiagnosticDescriptor OldLanguage = Error(
        "LEX014",
        "C# 11 is required",
        "The lexer for {0} needs C# 11, but the project uses C# {1}. Set <LangVersion> to 11 or later, or remove it.");

    public static readonly DiagnosticDescriptor BadCallback = Error("LEX021", "Callback cannot be called", "{0}");

    public static readonly DiagnosticDescriptor BadPair = Error("LEX022", "Invalid pair", "{0}");

    public static readonly DiagnosticDescriptor BadIndentation = Error("LEX023", "Incomplete indentation", "{0}");

    public static readonly DiagnosticDescriptor RegexGeneratorUnavailable = Create(
        "LEX100",
        "Regex generator unavailable",
        "{0} builds its regexes at run time, which is slower, because the SDK's regex generator could not be run: {1}",
        DiagnosticSeverity.Warning);

    private static (DiagnosticKind Kind, DiagnosticDescriptor Descriptor) Describe(DiagnosticKind kind, string title)
    {
        var severity = kind.IsError() ? DiagnosticSeverity.Error
            : kind == DiagnosticKind.StaysOnRegex ? DiagnosticSeverity.Info
            : DiagnosticSeverity.Warning;
        return (kind, Create(kind.Id(), title, "{0}", severity));
    }

    private static DiagnosticDescriptor Error(string id, string title, string message) =>
        Create(id, title, message, DiagnosticSeverity.Error);

    private static DiagnosticDescriptor Create(string id, string title, string message, DiagnosticSeverity severity) =>
        new(id, title, message, "Lexing", severity, isEnabledByDefault: true, helpLinkUri: $"{HelpPage}#{id.ToLowerInvariant()}");
}
