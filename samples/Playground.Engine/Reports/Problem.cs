using Lexing;

namespace Playground.Engine.Reports;

public enum Severity
{
    Error,
    Warning,
    Note,
}

/// <summary>A remark on a part of the rules or of the text. Lines and columns count from 1.</summary>
public sealed record Problem(Severity Severity, string Message, int Line, int Column, int Length, string? Id = null)
{
    private const int MaxMessageLength = 1_000;

    public string Message { get; } = Excerpt.Of(Message, MaxMessageLength);

    internal static Problem Of(Severity severity, GrammarDiagnostic diagnostic) =>
        new(severity, diagnostic.Message, Math.Max(diagnostic.Line, 1), Math.Max(diagnostic.Column, 1), diagnostic.Length, diagnostic.Id);
}
