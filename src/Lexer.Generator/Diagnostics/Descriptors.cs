using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

/// <summary>Every diagnostic. An id is never reused.</summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor InvalidPattern = new(
        "LEX001", "Invalid pattern", "The rule {0} is invalid: {1}", "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor RegexGeneratorUnavailable = new(
        "LEX100", "Regex generator unavailable", "{0} builds its regexes at run time, which is slower, because the SDK's regex generator could not be run: {1}", "Lexing", DiagnosticSeverity.Warning, isEnabledByDefault: true);
}
