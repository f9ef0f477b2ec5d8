namespace Lexing.Tokens;

/// <summary>Finds the named groups of a token, for a lexeme, which knows nothing of rules.</summary>
internal abstract class GroupFinder
{
    /// <param name="match">The number by which the lexer knows the token's rule.</param>
    /// <param name="name">The group's name.</param>
    /// <param name="text">The text at hand.</param>
    /// <param name="start">Where the token starts in it.</param>
    /// <param name="end">Where it ends.</param>
    public abstract ReadOnlySpan<char> Find(int match, string name, ReadOnlySpan<char> text, int start, int end);
}
