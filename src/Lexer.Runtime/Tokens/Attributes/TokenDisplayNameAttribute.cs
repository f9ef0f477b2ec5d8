namespace Lexing;

/// <summary>
/// Says what a cursor's errors call this enum member. The default is its literal text in quotes, or else its name in lower-case words.
/// </summary>
/// <param name="name">The name, as it should stand after "Expected" and after "but found".</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenDisplayNameAttribute(string name) : Attribute
{
    /// <summary>The name.</summary>
    public string Name { get; } = name;
}
