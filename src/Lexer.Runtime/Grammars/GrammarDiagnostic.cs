using Lexing.Core;
using Lexing.Core.Analysis;
using Lexing.Grammars;

namespace Lexing;

/// <summary>A mistake in the rules of a <see cref="Grammar{TKind}"/>, or a remark on them.</summary>
public sealed class GrammarDiagnostic
{
    /// <summary>For what only a rule file or a builder can get wrong.</summary>
    internal const string UnusableInput = "LEX200";

    internal GrammarDiagnostic(string id, string message, (string? File, int Line, int Column) place = default)
    {
        Id = id;
        Message = message;
        (File, Line, Column) = place;
    }

    internal GrammarDiagnostic(RuleDiagnostic diagnostic, RuleOrigin? origin)
        : this(diagnostic.Kind.Id(), diagnostic.Message)
    {
        RuleIndex = diagnostic.Rule.Index;
        Offset = diagnostic.Span?.Start ?? 0;
        Length = diagnostic.Span?.Length ?? 0;
        if (origin is not null)
            (File, Line, Column) = origin(Offset);
    }

    /// <summary>The id that the compiler would show for an enum, such as <c>LEX004</c>.</summary>
    public string Id { get; }

    /// <summary>What is wrong, and what to do.</summary>
    public string Message { get; }

    /// <summary>The rule's index in the order of adding, or -1 if no rule is at fault.</summary>
    public int RuleIndex { get; } = -1;

    /// <summary>Where the offending part starts in the rule's pattern, counted from 0.</summary>
    public int Offset { get; }

    /// <summary>The length of that part.</summary>
    public int Length { get; }

    /// <summary>The rule file, or null if there is none.</summary>
    public string? File { get; }

    /// <summary>The line in the rule file, counted from 1, or 0 if there is none.</summary>
    public int Line { get; }

    /// <summary>The column in the rule file, counted from 1, or 0 if there is none.</summary>
    public int Column { get; }

    /// <summary>The place, id and message, such as <c>calc.rules(3,9): LEX001: ...</c>.</summary>
    public override string ToString()
    {
        if (Line > 0)
            return $"{Display.Escape(File ?? "")}({Line},{Column}): {Id}: {Message}";
        return RuleIndex >= 0 ? $"rule {RuleIndex}, offset {Offset}: {Id}: {Message}" : $"{Id}: {Message}";
    }
}
