using System.Reflection;
using System.Text.RegularExpressions;

namespace Lexing.Benchmarks.Rules;

/// <summary>A rule as a regex; <paramref name="Literal"/> is its text, if it is a literal.</summary>
internal sealed record Rule(int Kind, string Pattern, string? Literal, bool IgnoreCase, bool Skip)
{
    public string PatternWithOptions => IgnoreCase ? $"(?i:{Pattern})" : $"(?:{Pattern})";
}

/// <summary>An enum's rules, in the order that settles ties: literals, then patterns.</summary>
internal sealed record RuleList(Rule[] Rules, int UnmatchedKind)
{
    public static RuleList Of(Type kinds)
    {
        FieldInfo[] members = [.. kinds.GetFields(BindingFlags.Public | BindingFlags.Static).OrderBy(member => member.MetadataToken)];
        var unmatched = members.FirstOrDefault(member => member.GetCustomAttribute<TokenUnmatchedAttribute>() is { Skip: false })
            ?? throw new BenchmarkException($"{kinds.Name} needs a [TokenUnmatched] member that is not skipped.");
        var rules = members.SelectMany(member => member.GetCustomAttributes<TokenRuleAttribute>().Select(rule => Read(member, rule)));
        return new RuleList([.. rules.OrderBy(rule => rule.Literal is null)], KindOf(unmatched));
    }

    private static Rule Read(FieldInfo member, TokenRuleAttribute rule) => rule switch
    {
        TokenLiteralAttribute literal =>
            new Rule(KindOf(member), Regex.Escape(literal.Text), literal.Text, literal.IgnoreCase, rule.Skip),
        TokenPatternAttribute { Options: RegexOptions.None or RegexOptions.IgnoreCase } pattern =>
            new Rule(KindOf(member), pattern.Pattern, null, pattern.Options == RegexOptions.IgnoreCase, rule.Skip),
        _ => throw new BenchmarkException($"{member.DeclaringType?.Name}.{member.Name}: IgnoreCase is the only option that the rivals can be given."),
    };

    private static int KindOf(FieldInfo member) => (int)member.GetRawConstantValue()!;
}
