using System.Text.RegularExpressions;
using CsCheck;
using Lexing.Core.Patterns;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

/// <summary>A random grammar, with texts that its rules are likely to match.</summary>
/// <param name="Spec">The grammar.</param>
/// <param name="Word">The text of one token.</param>
internal sealed record RandomGrammar(GrammarSpec Spec, Gen<string> Word)
{
    private static readonly Gen<RegexOptions> Options = Gen.FrequencyConst(
        (20, RegexOptions.None),
        (4, RegexOptions.IgnoreCase),
        (2, RegexOptions.Singleline),
        (2, RegexOptions.Multiline),
        (1, RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.Singleline),
        (1, RegexOptions.IgnorePatternWhitespace),
        (1, RegexOptions.ExplicitCapture),
        (1, RegexOptions.ECMAScript));

    private static readonly Gen<string> Noise = Gen.Frequency(
        (5, Characters.Any.Select(c => c.ToString())),
        (1, Gen.OneOfConst("\r\n", "\uD83D\uDE80")));

    /// <summary>Whole, broken and recased tokens among other characters, now and then after a byte order mark.</summary>
    public Gen<string> Text(int maxLength)
    {
        var part = Gen.Frequency(
            (10, Word),
            (2, Word.Select(Gen.Int[0, 999], (word, cut) => word[..(cut % (word.Length + 1))])),
            (1, Word.Select(word => word.ToUpperInvariant())),
            (1, Word.Select(word => word.Replace('k', '\u212A'))),
            (4, Noise));
        return Gen.FrequencyConst((15, ""), (1, "\uFEFF"))
            .Select(part.Array[0, 6], (mark, parts) => mark + string.Concat(parts))
            .Select(text => text[..Math.Min(text.Length, maxLength)]);
    }

    public static Gen<RandomGrammar> Of(Gen<Piece> patterns)
    {
        var pattern = patterns
            .Select(Options, (piece, options) => (Rule: RuleSpec.Pattern("", piece.Pattern, options), piece.Sample))
            .Where(each => IsValid(each.Rule));

        // A literal is often what a pattern of the same grammar matches too, as a keyword is.
        return pattern.Array[1, 5].SelectMany(rules => Literal(Gen.OneOfConst(rules).SelectMany(each => each.Sample)).Array[0, 4]
            .SelectMany(literals => Gen.Shuffle(rules.Concat(literals).ToArray()))
            .SelectMany(Assemble));
    }

    /// <summary>The same rules, spread over up to three modes that they enter and leave.</summary>
    public Gen<RandomGrammar> WithModes() => Gen
        .OneOfConst(null, "A", "Default,A", "A, B", "B,Default", "Default,A,B").Array[Spec.Rules.Length]
        .Select(modes => Spec.Rules.Zip(modes, (rule, mode) => rule with { Mode = mode }).ToArray())
        .Where(rules => rules.Any(rule => rule.Modes.Contains(RuleSpec.DefaultMode)))
        .SelectMany(rules =>
        {
            var target = Gen.OneOfConst([.. rules.SelectMany(rule => rule.Modes).Distinct()]);
            return Gen.Select(Gen.Int[0, 2], Gen.Int[0, 3], Gen.Int[0, 2], target, target).Array[rules.Length]
                .Select(changes => rules.Zip(changes, (rule, change) => WouldBeZeroWidth(rule) ? rule : rule with
                {
                    Pop = change.Item1 == 0,
                    Switch = change.Item2 == 0 ? change.Item4 : null,
                    Push = change.Item3 == 0 ? change.Item5 : null,
                }));
        })
        .Select(rules => this with { Spec = Spec with { Rules = [.. rules] } });

    private static Gen<(RuleSpec Rule, Gen<string> Sample)> Literal(Gen<string> keyword) => Gen
        .OneOf(keyword, Noise.Array[1, 3].Select(parts => string.Concat(parts)))
        .Where(text => text.Length > 0)
        .Select(Gen.Int[1, 12], Gen.Int[0, 3], (whole, length, dice) =>
        {
            var text = whole[..Math.Min(whole.Length, length)];
            return (RuleSpec.Literal("", text, ignoreCase: dice == 0), Gen.Const(text));
        });

    private static Gen<RandomGrammar> Assemble((RuleSpec Rule, Gen<string> Sample)[] rules) => Gen.Select(
        Gen.Int[0, 5].Array[rules.Length],
        Gen.FrequencyConst((2, MatchPolicy.Longest), (1, MatchPolicy.First)),
        Gen.FrequencyConst((4, UnmatchedText.Yield), (1, UnmatchedText.Skip), (1, UnmatchedText.Throw)),
        Gen.Bool,
        (dice, policy, unmatched, hasEnd) =>
        {
            // A rule now and then shares its kind with the one before it, or is skipped.
            var named = rules.Select((each, index) => each.Rule with
            {
                Kind = $"Kind{dice.Take(index + 1).Count(roll => roll != 0)}",
                Skip = dice[^(index + 1)] == 1,
            });
            return new RandomGrammar(
                new([.. named]) { Policy = policy, Unmatched = unmatched, HasEnd = hasEnd },
                Gen.OneOfConst(rules).SelectMany(each => each.Sample));
        });

    // An option can spoil a pattern: ExplicitCapture leaves \1 without its group.
    /// <summary>With a change of mode such a rule matches the empty text, which the tests in <c>Mixes</c> cover.</summary>
    private static bool WouldBeZeroWidth(RuleSpec rule) =>
        rule is { Skip: true, IsLiteral: false } && FirstChars.Of(PatternParser.Parse(rule.Text, rule.Options)).IsEmpty;

    private static bool IsValid(RuleSpec rule)
    {
        try
        {
            _ = new Regex(rule.Text, rule.Options);
            return true;
        }
        catch (RegexParseException)
        {
            return false;
        }
    }
}
