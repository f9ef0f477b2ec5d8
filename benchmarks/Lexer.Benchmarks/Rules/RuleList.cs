using System.Reflection;
using System.Text.RegularExpressions;

namespace Lexing.Benchmarks.Rules;

/// <summary>A rule as a regex; <paramref name="Literal"/> is its text, if it is a literal.</summary>
internal sealed record Rule(int Kind, string Pattern, string? Literal, bool IgnoreCase, bool Skip)
{
    public const string DefaultMode = "Default";

    public string Mode { get; init; } = DefaultMode;

    /// <summary>The mode after this rule's token, if it is another.</summary>
    public string? Switch { get; init; }

    public string PatternWithOptions => IgnoreCase ? $"(?i:{Pattern})" : $"(?:{Pattern})";
}

/// <summary>An enum's rules, in the order that settles ties: literals, then patterns.</summary>
internal sealed record RuleList(Rule[] Rules, int UnmatchedKind, bool SkipsUnmatched)
{
    /// <summary>The default mode comes first.</summary>
    public string[] Modes => [.. Rules.Select(rule => rule.Mode).Prepend(Rule.DefaultMode).Distinct()];

    public static RuleList Of(Type kinds)
    {
        FieldInfo[] members = [.. kinds.GetFields(BindingFlags.Public | BindingFlags.Static).OrderBy(member => member.MetadataToken)];
        var unmatched = members.FirstOrDefault(member => member.IsDefined(typeof(TokenUnmatchedAttribute)))
            ?? throw new BenchmarkException($"{kinds.Name} needs a [TokenUnmatched] member.");
        var skipsUnmatched = unmatched.GetCustomAttribute<TokenUnmatchedAttribute>()!.Skip;
        var rules = members.SelectMany(member => member.GetCustomAttributes<TokenRuleAttribute>().Select(rule => Read(member, rule)));
        return new RuleList([.. rules.OrderBy(rule => rule.Literal is null)], KindOf(unmatched), skipsUnmatched);
    }

    public IEnumerable<Rule> In(string mode) => Rules.Where(rule => rule.Mode == mode);

    /// <summary>Gives some kinds another pattern. One for skipped unmatched text becomes a last rule.</summary>
    public RuleList WithPatterns(Dictionary<int, string> patterns)
    {
        var rules = Rules.Select(rule => rule with { Pattern = patterns.GetValueOrDefault(rule.Kind, rule.Pattern) });
        if (SkipsUnmatched && patterns.TryGetValue(UnmatchedKind, out var skipped))
        {
            rules = rules.Append(new Rule(UnmatchedKind, skipped, Literal: null, IgnoreCase: false, Skip: true));
        }

        return this with { Rules = [.. rules] };
    }

    private static Rule Read(FieldInfo member, TokenRuleAttribute rule)
    {
        var name = $"{member.DeclaringType?.Name}.{member.Name}";
        var mode = rule.Mode ?? Rule.DefaultMode;
        if (rule.Push is not null || rule.Pop || mode.Contains(','))
        {
            throw new BenchmarkException($"{name}: the rivals can be given one Mode a rule and Switch, but not Push or Pop.");
        }

        var read = rule switch
        {
            TokenLiteralAttribute literal =>
                new Rule(KindOf(member), Regex.Escape(literal.Text), literal.Text, literal.IgnoreCase, rule.Skip),
            TokenPatternAttribute { Options: RegexOptions.None or RegexOptions.IgnoreCase } pattern =>
                new Rule(KindOf(member), pattern.Pattern, null, pattern.Options == RegexOptions.IgnoreCase, rule.Skip),
            _ => throw new BenchmarkException($"{name}: IgnoreCase is the only option that the rivals can be given."),
        };
        return read with { Mode = mode, Switch = rule.Switch };
    }

    private static int KindOf(FieldInfo member) => (int)member.GetRawConstantValue()!;
}
