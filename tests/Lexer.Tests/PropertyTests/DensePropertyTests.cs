using System.Text;
using CsCheck;
using Lexing.Core.Automata;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

/// <summary>Lookaheads against <c>Regex</c>, and the options Longest and CodePoints against <see cref="ReferencePattern"/>.</summary>
public class DensePropertyTests
{
    private const int ShortText = 9;

    private static readonly Dictionary<string, DensePatterns> Families = new()
    {
        [nameof(DensePatterns.Lookaheads)] = DensePatterns.Lookaheads,
        [nameof(DensePatterns.Longest)] = DensePatterns.Longest,
        [nameof(DensePatterns.CodePoints)] = DensePatterns.CodePoints,
        [nameof(DensePatterns.Both)] = DensePatterns.Both,
    };

    private static readonly Way[] Ways = [.. Way.All.Where(way => way.Name is "MoveNext" or "OneCharacterPerRead" or "Document")];

    public static IEnumerable<object[]> Cases =>
        from family in Families.Keys
        from int seed in Rounds.Seeds
        select new object[] { family, seed };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Built_grammars_give_the_tokens_and_captures_of_the_reference(string family, int seed)
    {
        var (patterns, random) = (Families[family], Rounds.Random(seed));
        var (tokens, rules, onRegex) = (0, 0, 0);
        foreach (var (spec, built) in Draw(patterns, random, 40))
        {
            var reference = new ReferenceLexer(spec);
            var oracles =
                spec.Rules.ToDictionary(rule => rule.Kind, rule => new ReferencePattern(rule.Text, rule.Longest, spec.CodePoints));
            foreach (var text in patterns.Text(ShortText).Draw(random, 30))
            {
                var expected = reference.Lex(text);
                Array.ForEach(Ways, way => AssertSame(expected, built, way, text));
                Assert.All(spec.Kinds, kind => Assert.Equal(reference.IsMatch(kind, text), built.IsMatch(kind, text)));
                tokens += CheckCaptures(built, oracles, text);
            }

            rules += spec.Rules.Length;
            onRegex += CountOnRegex(spec);
        }

        Assert.InRange(tokens, 500, int.MaxValue);
        Assert.InRange(onRegex, 0, rules / 4);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Generated_lexers_agree_on_both_engines_and_on_bytes(int seed)
    {
        var random = Rounds.Random(seed + 1000);
        var cases = Families.Values.SelectMany(patterns => Draw(patterns, random, 1), (patterns, each) => (patterns, each.Spec)).ToList();
        foreach (var ((patterns, _), subject) in cases.Zip(Subject.Compile([.. cases.Select(each => each.Spec)])))
        {
            foreach (var text in patterns.Text(ShortText).Draw(random, 30))
            {
                subject.AssertAgrees(text);
                subject.AssertIsMatchAgrees(text);
            }
        }

        cases = [.. Families.Values.SelectMany(patterns => Draw(patterns, random, 1, Probe.FitsUtf8), (patterns, each) =>
            (patterns, each.Spec))];
        foreach (var ((patterns, _), probe) in cases.Zip(Probe.Compile([.. cases.Select(each => each.Spec)])))
        {
            foreach (var text in patterns.Text(ShortText).Draw(random, 60))
            {
                var utf8 = Encoding.UTF8.GetBytes(text.Replace("b", "\U0001F600", StringComparison.Ordinal));
                var expected = Probe.InBytes(probe.Reference.Lex(Encoding.UTF8.GetString(utf8)), utf8);
                probe.AssertSame(expected, probe.LexBytes(utf8), Convert.ToHexString(utf8));
            }
        }
    }

    // The oracle is too slow for long texts. A lexer that starts afresh for each token is held to it above, and remembers nothing.
    [Theory]
    [MemberData(nameof(Cases))]
    public void The_lanes_and_remembered_runs_and_edits_change_no_token(string family, int seed)
    {
        var (patterns, random) = (Families[family], Rounds.Random(seed + 2000));
        foreach (var (spec, built) in Draw(patterns, random, 12).Where(each => CountOnRegex(each.Spec) == 0))
        {
            var units = patterns.Text(3)
                .Select(Gen.OneOfConst(1, 1, 1, 2, 80), (unit, count) => string.Concat(Enumerable.Repeat(unit, count)));
            var text = string.Concat(units.Draw(random, 100));
            var expected = TokenByToken(spec, text);
            foreach (var way in Way.All.Where(way => way.Name is "MoveNext" or "IrregularReads" or "Document"))
            {
                var actual = built.Lex(way, text, 0).Tokens.Where(token => token.Kind != GrammarSpec.UnmatchedKind);
                Assert.True(expected.SequenceEqual(actual.Select(token => (token.Kind, token.Start, token.Length))), $"{built}{way.Name}");
            }

            var document = built.Grammar.CreateDocument(text = patterns.Text(30).Draw(random, 1)[0]);
            foreach (var inserted in patterns.Text(2).Draw(random, 40))
            {
                var start = (int)random.Next((uint)text.Length + 1);
                var (before, length) = (text, Math.Min((int)random.Next(3), text.Length - start));
                text = text.Remove(start, length).Insert(start, inserted);
                document.Edit(start, length, inserted);
                Assert.True(
                    built.Grammar.Tokenize(text).SequenceEqual(document), $"{built}{EnumSource.Quote(before)} to {EnumSource.Quote(text)}");
            }
        }
    }

    private static List<(string Kind, int Start, int Length)> TokenByToken(GrammarSpec spec, string text)
    {
        var rules = Probe.BookOf(spec).Rules.Select(rule => (Rule: rule.Spec, Dfa: Determinizer.Build(rule.Root, new(long.MaxValue))))
            .ToList();
        var tokens = new List<(string, int, int)>();
        for (var start = 0; start < text.Length;)
        {
            var matches = rules.Select(each => (each.Rule, Length: each.Dfa.MatchLength(text, start))).Where(match => match.Length > 0);
            var (winner, length) = (spec.Policy == MatchPolicy.First ? matches : matches.OrderByDescending(match => match.Length))
                .FirstOrDefault();
            if (winner is { Skip: false })
            {
                tokens.Add((winner.Name, start, length));
            }

            start += winner is not null ? length : char.IsSurrogatePair(text, start) ? 2 : 1;
        }

        return tokens;
    }

    private static int CountOnRegex(GrammarSpec spec)
    {
        var book = Probe.BookOf(spec);
        return book.Rules.Count(rule => !book.IsOnAutomaton(rule));
    }

    private static int CheckCaptures(BuiltLexer built, Dictionary<string, ReferencePattern> oracles, string text)
    {
        var tokens = 0;
        for (var lexer = built.Grammar.Lex(text); lexer.MoveNext();)
        {
            if (oracles.TryGetValue(lexer.Kind, out var oracle))
            {
                var expected = oracle.Match(text, lexer.Start)!.Groups.GetValueOrDefault("x", "");
                Assert.True(lexer.Capture("x").SequenceEqual(expected), $"{built}The capture at {lexer.Start} of {EnumSource.Quote(text)}");
                tokens++;
            }
        }

        return tokens;
    }

    private static void AssertSame(Outcome expected, BuiltLexer built, Way way, string text)
    {
        if (expected.Difference(built.Lex(way, text, 0)) is { } difference)
        {
            Assert.Fail($"{built}{way.Name} on {EnumSource.Quote(text)}: {difference}");
        }
    }

    /// <summary>Leaves out the few grammars whose longest match needs too large an automaton.</summary>
    private static List<(GrammarSpec Spec, BuiltLexer Built)> Draw(
        DensePatterns patterns, PCG random, int count, Func<GrammarSpec, bool>? fits = null)
    {
        var drawn = new List<(GrammarSpec, BuiltLexer)>();
        for (var refused = 0; drawn.Count < count;)
        {
            var spec = patterns.Grammar.Where(fits ?? (_ => true)).Draw(random, 1)[0];
            try
            {
                drawn.Add((spec, new BuiltLexer(spec)));
            }
            catch (GrammarException error) when (error.Message.Contains("too large", StringComparison.Ordinal) && refused++ < 3)
            {
            }
        }

        return drawn;
    }
}
