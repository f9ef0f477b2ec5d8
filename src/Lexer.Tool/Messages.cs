using Lexing.Import;

namespace Lexing.Tool;

/// <summary>Words messages as a compiler does, so that editors and build logs link them to their place.</summary>
internal static class Messages
{
    public static string Of(GrammarDiagnostic diagnostic, string severity)
    {
        string place = diagnostic.Line > 0 ? $"{new SourcePlace(diagnostic.File ?? "", diagnostic.Line, diagnostic.Column)}" : "lexer";
        return $"{place}: {severity} {diagnostic.Id}: {diagnostic.Message}";
    }
}
