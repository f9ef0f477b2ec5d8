using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.PropertyTests;

public class KeywordPropertyTests
{
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Keywords_lex_as_the_reference_does_whether_few_or_thousands(int seed)
    {
        var random = Rounds.Random(seed);
        var words = Gen.String[Gen.Char["abcks_1"], 1, 11].Draw(random, 3000).Distinct().ToArray();

        RandomGrammar[] grammars =
            [Language(words[..30], ignoreCase: false), Language(words[..30], ignoreCase: true), Language(words[..1500], ignoreCase: false)];
        var subjects = Subject.Compile([.. grammars.Select(each => each.Spec)]);

        foreach (var (grammar, subject) in grammars.Zip(subjects))
        {
            var placements = subject.On(LexerEngine.Auto).Placements;
            Assert.Equal(grammar.Spec.Rules.Length - 1, placements.Values.Count(placement => placement == "automaton"));
            Assert.Equal("regex", placements["Twice"]);

            foreach (var text in grammar.Text(maxLength: 60).Draw(random, 120))
            {
                subject.AssertAgrees(text);
            }
        }
    }

    private static RandomGrammar Language(string[] keywords, bool ignoreCase) => new(
        new(
        [
            Pattern("Name", @"[\p{L}_]\w*"),
            Pattern("Number", @"\d+\b"),
            Pattern("Remark", @"(?m)^#.*?$"),
            Pattern("Twice", @"([-.])\1"),
            Pattern("Space", @"\s+", skip: true),
            .. keywords.Select((keyword, index) => Literal($"Keyword{index}", keyword, ignoreCase)),
        ]),
        Gen.Frequency((6, Gen.OneOfConst(keywords)), (1, Gen.OneOfConst("--", "..", "\n# a", "10")))
            .Select(Gen.OneOfConst(" ", " ", "\n", ""), (word, gap) => word + gap));
}
