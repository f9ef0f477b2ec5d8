namespace Lexing;

/// <summary>
/// Makes this enum member a token with a fixed text, such as a keyword or an operator.
/// It beats any pattern that matches the same text.
/// </summary>
/// <param name="text">The text. No character in it has a special meaning.</param>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
public sealed class TokenLiteralAttribute(string text) : TokenRuleAttribute
{
    /// <summary>The text.</summary>
    public string Text { get; } = text;

    /// <summary>Whether upper and lower case are the same, as in a culture-invariant regular expression.</summary>
    public bool IgnoreCase { get; set; }
}
