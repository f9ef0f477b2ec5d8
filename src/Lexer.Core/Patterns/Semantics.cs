namespace Lexing.Core.Patterns;

/// <summary>The ways in which a pattern's meaning can depart from that of <c>Regex</c>.</summary>
[Flags]
internal enum Semantics
{
    Regex = 0,

    /// <summary>The longest match counts, and not the first that a backtracking matcher finds.</summary>
    Longest = 1,

    /// <summary>A surrogate pair is one character.</summary>
    CodePoints = 2,
}
