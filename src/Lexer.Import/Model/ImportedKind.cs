namespace Lexing.Import;

/// <summary>A kind of token, which becomes a member of the enum.</summary>
public sealed record ImportedKind(string Name)
{
    /// <summary>What the source calls the kind, such as <c>STRING_LITERAL</c> or <c>'+'</c>.</summary>
    public string? SourceName { get; init; }

    /// <summary>What error messages call the kind.</summary>
    public string? DisplayName { get; init; }

    public KindRole Role { get; init; }

    public bool IsTrivia { get; init; }

    /// <summary>The kind that closes what this one opens.</summary>
    public string? Closer { get; init; }

    public IReadOnlyList<string> Comments { get; init; } = [];
}

/// <summary>What a kind stands for, apart from the matches of its rules.</summary>
public enum KindRole
{
    None,
    Unmatched,
    SkippedUnmatched,
    End,
    Newline,
    IgnoredNewline,
    Indent,
    Dedent,
}
