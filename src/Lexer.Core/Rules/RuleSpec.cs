using System.Text.RegularExpressions;

namespace Lexing.Core.Rules;

/// <summary>A rule as its author wrote it.</summary>
/// <param name="Name">What messages call the rule.</param>
/// <param name="Text">The pattern, or the text of a literal.</param>
/// <param name="IsLiteral">Whether no character of <paramref name="Text"/> is special.</param>
/// <param name="Options">For a literal, at most <see cref="RegexOptions.IgnoreCase"/>.</param>
/// <param name="Skip">Whether the rule yields no token.</param>
internal sealed record RuleSpec(string Name, string Text, bool IsLiteral, RegexOptions Options, bool Skip);
