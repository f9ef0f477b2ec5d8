namespace Lexing;

/// <summary>Says that this enum member opens what another closes, as brackets do. Several members may share a closer.</summary>
/// <param name="closer">The name of the closing member, as in <c>nameof(CloseParen)</c>.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class TokenPairAttribute(string closer) : Attribute
{
    /// <summary>The name of the closing member.</summary>
    public string Closer { get; } = closer;
}
