using System.Text.RegularExpressions;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

public class FragmentPropertyTests
{
    private static readonly Gen<RandomGrammar> Grammars = Gen.Select(
        Patterns.Tangled, Patterns.Short, Patterns.Short, Gen.OneOfConst(RegexOptions.None, RegexOptions.IgnoreCase),
            (inner, head, tail, options) =>
        {
            // The line break ends a comment that the fragment may end with.
            var group = inner with { Pattern = $"(?:{inner.Pattern}(?x)\n)" };
            var whole = Piece.Sequence([Piece.Choice(head, group), Piece.Sequence([tail, group]).Group("(?:").Repeat("?", 0, 1)]);
            var rule = RuleSpec.Pattern("Hit", whole.Pattern, options) with { WithFragments = $"(?&outer)(?:{tail.Pattern}(?&inner))?" };
            return new RandomGrammar(
                new(rule) { Fragments = [("outer", head.Pattern + "|(?&inner)"), ("inner", inner.Pattern)] }, whole.Sample);
        });

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Fragments_match_as_their_written_out_patterns_do(int seed)
    {
        var random = Rounds.Random(seed);
        var grammars = Grammars.Draw(random, 8);
        var subjects = Subject.Compile([.. grammars.Select(grammar => grammar.Spec)]);

        var hits = grammars.Zip(subjects, (grammar, subject) =>
            grammar.Text(14).Draw(random, 80).Sum(text => subject.AssertAgrees(text).Tokens.Count(token => token.Kind == "Hit"))).Sum();

        Assert.InRange(hits, 300, int.MaxValue);
    }
}
