using System.Diagnostics;

namespace Lexing;

/// <summary>A token's kind and place, without its text, so that it fits in a list.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
/// <param name="Kind">What kind of token this is.</param>
/// <param name="Start">The offset of its first character, counted from 0.</param>
/// <param name="Length">The length of its text.</param>
[DebuggerDisplay("{ToString(),nq}")]
public readonly record struct Token<TKind>(TKind Kind, int Start, int Length)
{
    /// <summary>The offset just past its last character.</summary>
    public int End => Start + Length;

    /// <summary>The kind and the range, such as <c>Name 4..10</c>.</summary>
    public override string ToString() => $"{Kind} {Start}..{End}";
}
