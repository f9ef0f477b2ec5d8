using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using Xunit.Abstractions;

namespace Lexing.Tests.PropertyTests;

public class GrammarPropertyTests(ITestOutputHelper output)
{
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Tangled_patterns_lex_as_the_reference_does(int seed) =>
        CheckGrammars(seed, Patterns.Tangled, grammarCount: 24, textCount: 120, maxLength: 14, leastOnAutomaton: 0.4);

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Long_runs_lex_as_the_reference_does(int seed) =>
        CheckGrammars(seed, Patterns.Run, grammarCount: 15, textCount: 80, maxLength: 160, leastOnAutomaton: 0.5);

    private void CheckGrammars(int seed, Gen<Piece> patterns, int grammarCount, int textCount, int maxLength, double leastOnAutomaton)
    {
        var random = Rounds.Random(seed);
        var grammars = RandomGrammar.Of(patterns).Draw(random, grammarCount)
            .Select((grammar, index) => index % 3 == 0 ? grammar.WithModes().Draw(random, 1)[0] : grammar).ToList();
        var subjects = Subject.Compile([.. grammars.Select(grammar => grammar.Spec)]);
        var (characters, matched, wholeMatches) = (0, 0, 0);

        foreach (var (grammar, subject) in grammars.Zip(subjects))
        {
            foreach (var text in grammar.Text(maxLength).Draw(random, textCount))
            {
                var tokens = subject.AssertAgrees(text).Tokens;
                subject.AssertAgrees(text, (int)random.Next((uint)text.Length + 1));
                characters += text.Length;
                matched += tokens.Where(token => token.Kind != GrammarSpec.UnmatchedKind).Sum(token => token.Length);
            }

            wholeMatches += grammar.Word.Draw(random, textCount / 4)
                .Count(word => subject.AssertIsMatchAgrees(word[..Math.Min(word.Length, maxLength)]) > 0);
        }

        // Agreement would prove little if the texts missed the rules, or if the patterns all fell back to regexes.
        var placements = subjects.SelectMany(subject => subject.On(LexerEngine.Auto).PatternPlacements).ToList();
        var onAutomaton = placements.Count(placement => placement == "automaton");
        output.WriteLine(
            $"{onAutomaton} of {placements.Count} patterns on the automaton; {matched} of {characters} characters in yielded tokens.");
        Assert.InRange((double)onAutomaton / placements.Count, leastOnAutomaton, 1);
        Assert.InRange((double)matched / characters, 0.25, 1);
        Assert.InRange(wholeMatches, grammarCount * textCount / 16, int.MaxValue);
        Assert.All(subjects, subject => Assert.DoesNotContain("automaton", subject.On(LexerEngine.Regex).PatternPlacements));

        var told = placements.Zip(grammars.Zip(subjects, AreBuiltOnRegex).SelectMany(each => each)).Where(rule => rule.Second is not null)
            .ToList();
        Assert.Equal(told.Select(rule => rule.First == "regex"), told.Select(rule => rule.Second == true));
        Assert.InRange((double)told.Count(rule => rule.Second == false) / placements.Count, leastOnAutomaton, 1);
    }

    private static IEnumerable<bool?> AreBuiltOnRegex(RandomGrammar grammar, Subject subject) =>
        grammar.Spec.Rules.Index().Where(rule => !rule.Item.IsLiteral).Select(rule => subject.Built.RunsOnRegex(rule.Index));
}
