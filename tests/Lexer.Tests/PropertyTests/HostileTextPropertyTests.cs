using System.Text;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

/// <summary>Long attempts that fail again and again, so that the lexer must remember its failures.</summary>
public class HostileTextPropertyTests
{
    // Loops of several periods. Their closers are rare in the texts, so most attempts fail and some succeed.
    private static readonly Gen<RuleSpec> LongRule = Gen.Select(
        Gen.OneOfConst("", "", "a", "b", "ab?", @"\b", "(?<!b)"),
        Gen.OneOfConst(
            "[ab\u00E9]+", "(?:[ab\u00E9][ab\u00E9])+", "(?:[ab\u00E9]{3})+", "[^;!]+?", @"\w+", "(?:a|b[ab\u00E9]|\u00E9)+", "[^;]+"),
        Gen.OneOfConst("!", @"\?", "a!", "b;", "!!", "(?=;)", "!a"),
        Gen.Int[0, 3],
        (opener, loop, closer, dice) => RuleSpec.Pattern("", dice == 0 ? $"[ab](?:{loop}{closer})?" : opener + loop + closer));

    private static readonly Gen<string> Stretch = Gen.Select(
        Gen.OneOfConst("a", "b", "a", "b", "\u00E9").Array[1, 4],
        Gen.Int[20, 260],
        Gen.OneOfConst(";", ";", "!", "?", "\n", "\uD83D\uDE80"),
        (unit, length, closer) => string.Concat(Enumerable.Range(0, length).Select(index => unit[index % unit.Length])) + closer);

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Remembered_failures_change_no_token(int seed)
    {
        var random = Rounds.Random(seed);
        var grammars = Gen.Select(LongRule.Array[1, 4], Gen.OneOfConst("a", "[ab]", "ab|b"), Gen.Int[0, 2], (rules, shortRule, dice) =>
            new RandomGrammar(
                new([.. rules.Append(RuleSpec.Pattern("", shortRule)).Select((rule, index) => rule with { Kind = $"Kind{index}" })])
                {
                    Policy = dice == 0 ? MatchPolicy.First : MatchPolicy.Longest,
                },
                Stretch))
            .SelectMany(grammar => Gen.Frequency((2, Gen.Const(grammar)), (1, grammar.WithModes())))
            .Select(grammar => grammar.Spec).Where(Probe.FitsUtf8).Draw(random, 16);
        var (texts, careful) = (0, 0);

        foreach (var probe in Probe.Compile(grammars))
        {
            var reference = new ReferenceLexer(probe.Grammar);
            foreach (var text in Stretch.Array[12].Select(stretches => string.Concat(stretches)).Draw(random, 6))
            {
                var (expected, utf8) = (reference.Lex(text), Encoding.UTF8.GetBytes(text));
                probe.AssertSame(expected, probe.LexChars(text), text);
                probe.AssertSame(Probe.InBytes(expected, utf8), probe.LexBytes(utf8), text);
                if (expected.Error is null)
                {
                    // Past this many wasted steps the lexer starts to remember.
                    var wasted = probe.WastedSteps(text);
                    (texts, careful) = (texts + 1, careful + (wasted > (2 * text.Length) + 4096 + 500 ? 1 : 0));
                    Assert.True(wasted < 4096 + (40 * text.Length), $"{probe}wasted {wasted} steps on {text}");
                }
            }
        }

        Assert.InRange(careful, Math.Max(texts / 2, 20), texts);
    }
}
