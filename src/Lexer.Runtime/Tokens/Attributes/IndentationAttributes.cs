namespace Lexing;

/// <summary>
/// Yields this enum member at the end of each line that has a token, outside pairs. A member without rules of its own
/// matches <c>\n</c>, <c>\r\n</c> and <c>\r</c>, so the rule for blanks must leave those to it.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenNewlineAttribute : Attribute;

/// <summary>
/// Yields this enum member, as trivia, for each line end that <see cref="TokenNewlineAttribute"/> ignores: that of a line with no token,
/// or one within a pair. A formatter needs those to rebuild the text.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenIgnoredNewlineAttribute : Attribute;

/// <summary>Yields this enum member, empty, before the first token of a line that is indented further than the one before.</summary>
/// <remarks>It needs a <see cref="TokenDedentAttribute"/> and a <see cref="TokenNewlineAttribute"/> beside it.</remarks>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenIndentAttribute : Attribute
{
    /// <summary>Whether indentation whose level depends on the width of a tab is an error, as it is in Python.</summary>
    public bool CheckTabs { get; set; }
}

/// <summary>Yields this enum member, empty, once for each level of indentation that a line or the end of the text closes.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenDedentAttribute : Attribute;

/// <summary>
/// Marks a kind, such as a comment, that is yielded but does not count for indentation or as a callback's <c>PreviousKind</c>.
/// A cursor passes over it.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenTriviaAttribute : Attribute;
