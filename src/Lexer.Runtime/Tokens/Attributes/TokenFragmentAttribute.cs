using System.Diagnostics.CodeAnalysis;

namespace Lexing;

/// <summary>Names a piece of pattern, which this enum's patterns and other fragments use as <c>(?&amp;name)</c>.</summary>
/// <param name="name">The name.</param>
/// <param name="pattern">The piece. It acts as a group, with the options that are in force where it is used.</param>
[AttributeUsage(AttributeTargets.Enum, AllowMultiple = true)]
public sealed class TokenFragmentAttribute(string name, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) : Attribute
{
    /// <summary>The name.</summary>
    public string Name { get; } = name;

    /// <summary>The piece of pattern.</summary>
    public string Pattern { get; } = pattern;
}
