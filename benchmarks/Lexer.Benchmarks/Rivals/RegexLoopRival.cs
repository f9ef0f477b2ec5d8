using System.Text.RegularExpressions;
using Lexing.Benchmarks.Rules;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Rivals;

/// <summary>
/// The usual hand-made lexer: one compiled alternation, with a group for each pattern, read through <see cref="Match.Groups"/>.
/// </summary>
internal static class RegexLoopRival
{
    public static Loader Build(RuleList rules)
    {
        var ordered = new FirstMatchRules(rules);
        var alternatives = ordered.Patterns.Select((rule, index) => $"(?<{index + 1}>{rule.PatternWithOptions})")
            .Concat(ordered.Punctuators.Select(rule => rule.PatternWithOptions));

        // With no anchor, the regex itself searches past unmatched text.
        var anchor = rules.SkipsUnmatched ? "" : @"\G";
        const RegexOptions options = RegexOptions.Compiled | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;
        var regex = new Regex($"{anchor}(?:{string.Join('|', alternatives)})", options);
        return text => () => Lex(text, regex, ordered, rules.SkipsUnmatched ? null : rules.UnmatchedKind);
    }

    private static Checksum Lex(string text, Regex regex, FirstMatchRules rules, int? unmatchedKind)
    {
        var checksum = default(Checksum);
        var unmatched = new UnmatchedRun(unmatchedKind.GetValueOrDefault());
        for (var position = 0; position < text.Length;)
        {
            var match = regex.Match(text, position);
            if (match.Length == 0)
            {
                if (unmatchedKind is null)
                {
                    break;
                }

                checksum = unmatched.Add(checksum, position++);
                continue;
            }

            if ((rules.FindLiteral(match.ValueSpan) ?? PatternOf(match, rules)) is { Skip: false } rule)
            {
                checksum = checksum.Add(rule.Kind, match.Index, match.Length);
            }

            position = match.Index + match.Length;
        }

        return checksum;
    }

    private static Rule PatternOf(Match match, FirstMatchRules rules)
    {
        var index = 0;
        while (!match.Groups[index + 1].Success)
        {
            index++;
        }

        return rules.Patterns[index];
    }
}
