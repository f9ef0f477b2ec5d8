using Lexing.Text;

namespace Lexing.Tokens;

/// <summary>Finds the named groups of a token, or why it has no rule, for a lexeme, which knows nothing of rules.</summary>
internal abstract class GroupFinder
{
    /// <param name="match">The number by which the lexer knows the token's rule.</param>
    /// <param name="name">The group's name.</param>
    /// <param name="text">The text at hand.</param>
    /// <param name="start">Where the token starts in it.</param>
    /// <param name="end">Where it ends.</param>
    public abstract ReadOnlySpan<char> Find(int match, string name, ReadOnlySpan<char> text, int start, int end);

    // A lexer of release 0.1 does not keep what the members below need.

    /// <summary>The same in UTF-8.</summary>
    public virtual ReadOnlySpan<byte> Find(int match, string name, ReadOnlySpan<byte> text, int start, int end) => [];

    /// <summary>Why no rule matches a token of unmatched text. Null for any other token.</summary>
    public virtual ErrorInfo? Explain(int match, ReadOnlySpan<char> text, long textId, int start, int end) => null;

    /// <summary>The same in UTF-8.</summary>
    public virtual ErrorInfo? Explain(int match, ReadOnlySpan<byte> text, long textId, int start, int end) => null;
}
