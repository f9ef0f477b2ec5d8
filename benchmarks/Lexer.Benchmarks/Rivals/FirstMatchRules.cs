using System.Text.RegularExpressions;
using Lexing.Benchmarks.Rules;

namespace Lexing.Benchmarks.Rivals;

/// <summary>
/// The rules as people arrange them for a lexer that takes the first match: patterns in their order, then literals from the
/// longest down, and keywords looked up in a dictionary. So where two patterns match at one place, the enum must list the longer first.
/// </summary>
internal sealed class FirstMatchRules(RuleList rules)
{
    private readonly Dictionary<string, Rule>.AlternateLookup<ReadOnlySpan<char>> _exact = Index(rules, ignoreCase: false);
    private readonly Dictionary<string, Rule>.AlternateLookup<ReadOnlySpan<char>> _anyCase = Index(rules, ignoreCase: true);

    public Rule[] Patterns { get; } = [.. rules.Rules.Where(rule => rule.Literal is null)];

    /// <summary>The literals that no pattern finds, which leaves out the keywords.</summary>
    public IEnumerable<Rule> Punctuators => rules.Rules
        .Where(rule => rule.Literal is { } text && !Patterns.Any(pattern => Regex.IsMatch(text, $@"\A{pattern.PatternWithOptions}\z")))
        .OrderByDescending(rule => rule.Literal!.Length);

    public Rule? FindLiteral(ReadOnlySpan<char> text) =>
        _exact.TryGetValue(text, out var rule) || _anyCase.TryGetValue(text, out rule) ? rule : null;

    private static Dictionary<string, Rule>.AlternateLookup<ReadOnlySpan<char>> Index(RuleList rules, bool ignoreCase) => rules.Rules
        .Where(rule => rule.Literal is not null && rule.IgnoreCase == ignoreCase)
        .ToDictionary(rule => rule.Literal!, ignoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal)
        .GetAlternateLookup<ReadOnlySpan<char>>();
}
