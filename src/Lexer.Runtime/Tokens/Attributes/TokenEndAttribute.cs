namespace Lexing;

/// <summary>Yields this enum member once, with empty text, at the end of the input.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenEndAttribute : Attribute;
