using System.Text.RegularExpressions;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.PropertyTests;
using Lexing.Tests.Reference;
using static System.Text.RegularExpressions.RegexOptions;

namespace Lexing.Tests.Regexes;

/// <summary>The trace of a regex against <see cref="Regex"/> itself.</summary>
public class ReachPropertyTests
{
    private static readonly Gen<RegexOptions> Options = Gen.OneOfConst(None, None, None, IgnoreCase, Multiline, Singleline);

    private static readonly string[] Syntax =
    [
        .. @"a a b b . c | | ( ( ) ) ) ) * + ? {2} {0} {0,2} ^ $ \b \G \Z [ab] [^a] \1 \2 \k<n> \k<0> \<n> \p{IsGreek}".Split(' '),
        .. "(?i) (?n) (?: (?= (?! (?<= (?<! (?> (?<n> (?<2> (?<-n> (?'m-n' (?( (?(n) (?(1) (?(a) \u00E9 [^\u00E9]".Split(' '),
    ];

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Text_beyond_the_reach_never_changes_the_match(int seed)
    {
        var (attempts, decided, fallbacks) = (0, 0, 0);
        foreach (var (traced, texts) in Cases(seed))
        {
            foreach (var (text, start) in Attempts(texts))
            {
                var end = traced.MatchEnd(text, start);
                var reach = traced.Find("skip" + text, 4, start + 4, end + 4) - 4;
                Check(reach >= end && reach <= text.Length + 1, traced, text, start);
                attempts++;
                fallbacks += traced.FallsBack(text, start) ? 1 : 0;
                if (reach > text.Length)
                    continue;

                decided++;
                foreach (var rest in texts.Take(3).Append("").Append("\n").Append(text[start..]))
                    Check(traced.MatchEnd(text[..reach] + rest, start) == end, traced, text, start);
            }
        }

        Assert.InRange(decided, attempts / 2, attempts);
        Assert.InRange(fallbacks, 0, attempts / 200);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void A_pending_attempt_needs_more_until_the_text_covers_its_reach(int seed)
    {
        foreach (var (traced, texts) in Cases(seed))
        {
            foreach (var (text, start) in Attempts(texts.Take(3)).Where(each => !traced.FallsBack(each.Text, each.Start)))
            {
                var reach = traced.Reach(text, start);
                var stillNeedsMore = traced.BeginPending();
                for (var length = start; length <= text.Length; length++)
                {
                    // The text moves in its buffer between reads.
                    var origin = length % 3;
                    var buffer = new string('a', origin) + text[..length];
                    Check(stillNeedsMore(buffer, origin, origin + start) == length < reach, traced, text, start);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Traced_groups_are_those_of_Regex(int seed)
    {
        var captured = 0;
        foreach (var (traced, texts) in Cases(seed))
        {
            foreach (var (text, start) in Attempts(texts))
            {
                var match = traced.Regex.Match(text, start);
                foreach (var group in match.Groups.Values.Where(_ => match.Length > 0))
                {
                    if (!traced.TryFindGroup(group.Name, text, 0, start, start + match.Length, out var range))
                        continue;
                    Check(text[range] == group.Value, traced, text, start);
                    captured += Math.Sign(group.Length);
                }
            }
        }

        Assert.InRange(captured, 1000, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Odd_syntax_is_traced_as_Regex_runs_it(int seed)
    {
        var random = new Random(seed);
        var (attempts, fallbacks) = (0, 0);
        for (var round = 0; round < 10_000; round++)
        {
            // The interpreter of Regex can spin for ever in a lazy loop whose body matches nothing.
            var pattern = string.Concat(random.GetItems(Syntax, random.Next(2, 9)));
            if (Regex.IsMatch(pattern, @"[*+}]\?") || !IsValid(pattern))
                continue;

            var traced = new Traced(pattern);
            var texts = Enumerable.Range(0, 4).Select(_ => new string(random.GetItems<char>("aaabbc\n\u00C9", 6)));
            foreach (var (text, start) in Attempts(texts))
            {
                var reach = traced.Reach(text, start);
                if (reach <= text.Length)
                    Check(traced.MatchEnd(text[..reach] + "ab", start) == traced.MatchEnd(text, start), traced, text, start);
                attempts++;
                fallbacks += traced.FallsBack(text, start) ? 1 : 0;
            }
        }

        Assert.InRange(attempts, 10_000, int.MaxValue);
        Assert.InRange(fallbacks, 0, attempts / 200);
    }

    private static IEnumerable<(Traced Traced, string[] Texts)> Cases(int seed)
    {
        var random = Rounds.Random(seed);
        var pieces = Gen.OneOf(Patterns.Tangled, Patterns.Run, Patterns.Capturing, StatefulPatterns.Any);
        foreach (var (piece, options) in pieces.Select(Options).Draw(random, 600))
        {
            if (!IsValid(piece.Pattern))
                continue;
            var grammar = new RandomGrammar(new GrammarSpec(RuleSpec.Pattern("Hit", piece.Pattern)), piece.Sample);
            yield return (new(piece.Pattern, options), grammar.Text(12).Draw(random, 12));
        }
    }

    private static bool IsValid(string pattern) => Record.Exception(() => new Regex(pattern)) is null;

    private static IEnumerable<(string Text, int Start)> Attempts(IEnumerable<string> texts) =>
        texts.SelectMany(text => Enumerable.Range(0, text.Length), (text, start) => (text, start));

    private static void Check(bool holds, Traced traced, string text, int start)
    {
        if (!holds)
            Assert.Fail($"{EnumSource.Quote(traced.Pattern)} with {traced.Regex.Options} at {start} of {EnumSource.Quote(text)}");
    }
}
