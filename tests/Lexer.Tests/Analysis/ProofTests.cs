using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Analysis;
using Lexing.Tests.PropertyTests;
using Lexing.Tests.Reference;
using static Lexing.Tests.Analysis.Analyzed;

namespace Lexing.Tests.Analysis;

/// <summary>Holds the findings on random grammars against the reference lexer, on every short text.</summary>
public class ProofTests
{
    private static readonly string[] Atoms = ["a", "a", "b", "b", "ab", "[ab]", "[^a]", @"\w", "-", ".", "(?:a|ab)", "(?:b|-)"];
    private static readonly string[] Endings =
        ["", "", "", "", "", "", "+", "+", "*", "?", "+?", "{2}", @"\b", "(?!b)", "(?<!-.)", "(?<=a)"];
    private static readonly string[] Texts = [.. TextsUpTo(4)];

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void A_rule_that_never_wins_is_never_yielded_and_its_example_lexes_as_claimed(int seed)
    {
        var random = new Random(seed);
        var proven = 0;
        for (var round = 0; round < 400; round++)
        {
            var grammar = Grammar([.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => Pattern(random, random.Next(1, 3)))]);
            grammar.Rules[^1] = random.Next(4) == 0 ? RuleSpec.Literal("Z", Texts[random.Next(1, Texts.Length)]) : grammar.Rules[^1];
            grammar = grammar with { Policy = random.Next(3) == 0 ? MatchPolicy.First : MatchPolicy.Longest };
            var reference = new ReferenceLexer(grammar);
            var yielded =
                new Lazy<HashSet<string>>(() => [.. Texts.SelectMany(text => reference.Lex(text).Tokens).Select(token => token.Kind)]);
            foreach (var finding in Mistakes(grammar)
                .Where(each => each.Kind is DiagnosticKind.NeverWins or DiagnosticKind.MatchesOnlyNothing))
            {
                Assert.False(yielded.Value.Contains(finding.Rule.Name),
                    $"{finding.Message} {string.Join("  ", grammar.Rules.Select(rule => rule.Text))}");
                if (finding.Example is not { } example)
                    continue;

                var first = reference.Lex(example).Tokens[0];
                var outcome = first.Text == example
                    ? $"lexes as {first.Kind}"
                    : $"starts with the {first.Kind} {Display.Quote(first.Text)}";
                Assert.Contains($"{Display.Quote(example)} {outcome}.", finding.Message);
                Assert.True(reference.IsMatch(finding.Rule.Name, example), finding.Message);
                proven++;
            }
        }

        Assert.InRange(proven, 100, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void A_cut_off_alternative_is_as_claimed_and_the_edit_gains_its_example(int seed)
    {
        var random = new Random(seed);
        var proven = 0;
        for (var round = 0; round < 600; round++)
        {
            var pattern = $"(?:{Pattern(random, random.Next(2, 5))}){(random.Next(2) == 0 ? "" : Endings[random.Next(Endings.Length)])}";
            foreach (var finding in Mistakes(Grammar(pattern)).Where(each => each.Kind == DiagnosticKind.CutOffAlternative))
            {
                var (whole, without) = (Anchored(pattern), Anchored(new PatternEdit(finding.Span!.Value, "(?!)").ApplyTo(pattern)));
                var hasNoEffect = Texts.All(text =>
                    Enumerable.Range(0, text.Length).All(start => whole.Match(text, start).Length == without.Match(text, start).Length));
                Assert.True(hasNoEffect || finding.Message.Contains("is partly cut off", StringComparison.Ordinal), pattern);

                var (example, matched) = (finding.Example!, whole.Match(finding.Example!).Value);
                Assert.Contains(
                    $"of {Display.Quote(example)} the rule matches {(matched.Length == 0 ? "nothing" : "only " + Display.Quote(matched))}.",
                    finding.Message);
                Assert.True(
                    Anchored(finding.Edit!.ApplyTo(pattern)).Match(example).Length > matched.Length, $"{pattern}: {finding.Message}");
                proven++;
            }
        }

        Assert.InRange(proven, 100, int.MaxValue);
    }

    private static Regex Anchored(string pattern) => new($@"\G(?:{pattern})");

    private static string Pattern(Random random, int alternatives) => string.Join('|', Enumerable.Range(0, alternatives).Select(_ =>
        string.Concat(
            Enumerable.Range(0, random.Next(1, 3)).Select(_ => Atoms[random.Next(Atoms.Length)] + Endings[random.Next(Endings.Length)]))));

    private static IEnumerable<string> TextsUpTo(int length) =>
        length == 0 ? [""] : TextsUpTo(length - 1).SelectMany(text => "abc-".Select(c => text + c)).Prepend("");
}
