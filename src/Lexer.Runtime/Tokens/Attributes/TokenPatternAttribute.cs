using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Lexing;

/// <summary>
/// Makes this enum member a token that a .NET regular expression matches. The longest match wins;
/// on a tie a literal beats a pattern, and then the earlier rule wins.
/// </summary>
/// <param name="pattern">The regular expression. It matches at the current position, so it needs no anchor.</param>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
public sealed class TokenPatternAttribute([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) : TokenRuleAttribute
{
    /// <summary>The regular expression.</summary>
    public string Pattern { get; } = pattern;

    /// <summary>The options of this rule alone. <see cref="RegexOptions.CultureInvariant"/> is always on.</summary>
    public RegexOptions Options { get; set; }

    /// <summary>
    /// Whether the pattern takes its longest match, whatever the order of its alternatives, as in flex and ANTLR.
    /// A lazy loop still stops at the first place where the rest matches.
    /// </summary>
    public bool Longest { get; set; }
}
