namespace Lexing;

/// <summary>
/// Gives this enum member the text that no rule matches, up to the next position where one does.
/// Without such a member, the lexer throws a <see cref="LexerException"/> there.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenUnmatchedAttribute : Attribute
{
    /// <summary>Whether unmatched text yields no token, so that the lexer searches the text for its rules.</summary>
    public bool Skip { get; set; }
}
