using System.Diagnostics.CodeAnalysis;
using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>What stands before and after one <c>=</c>, and where. The value is null where there is no <c>=</c>.</summary>
internal sealed record Entry(string Key, RuleOrigin KeyOrigin, string? Value, RuleOrigin ValueOrigin)
{
    /// <summary>Why the entry could not be read.</summary>
    public GrammarDiagnostic? Error { get; init; }

    [MemberNotNullWhen(true, nameof(Value))]
    public bool HasValue => !string.IsNullOrEmpty(Value);
}

/// <summary>The kind that a name stands for, or why there is none.</summary>
internal delegate (TKind Kind, string? Error) KindLookup<TKind>(string name);
