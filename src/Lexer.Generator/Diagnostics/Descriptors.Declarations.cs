using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Diagnostics;

internal static partial class Descriptors
{
    public static readonly DiagnosticDescriptor RepeatedMarker = DeclarationError(
        "LEX011", "Repeated TokenUnmatched or TokenEnd", "Only one member can be [{0}], and {1} already is. Remove one of the attributes.");

    public static readonly DiagnosticDescriptor UnusableName = DeclarationError(
        "LEX012", "Unusable lexer name", "The lexer for {0} cannot be called {1}, which {2}. Choose another name with [GenerateLexer(Name = \"...\")].");

    public static readonly DiagnosticDescriptor UnsupportedPlace = DeclarationError(
        "LEX013", "Unsupported declaration", "No lexer is generated for {0}, because {1}");

    public static readonly DiagnosticDescriptor OldLanguage = DeclarationError(
        "LEX014", "C# 11 is required", "The lexer for {0} needs C# 11, but the project uses C# {1}. Set <LangVersion> to 11 or later, or remove it.");

    private static DiagnosticDescriptor DeclarationError(string id, string title, string message) =>
        new(id, title, message, "Lexing", DiagnosticSeverity.Error, isEnabledByDefault: true);
}
