using System.Text.RegularExpressions;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

public class CapturePropertyTests
{
    private static readonly string[] Names = ["a", "b", "name", "twice"];

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Captures_are_the_groups_of_Regex(int seed)
    {
        var random = Rounds.Random(seed);
        var pieces = Patterns.Capturing.Draw(random, 24);
        var lexers = new BothEngines(Source(pieces));
        var captured = 0;

        // Each rule has a mode of its own, which the first character of the text selects.
        foreach (var (index, piece) in pieces.Index())
        {
            var regex = new Regex($@"\G(?:{piece.Pattern})", RegexOptions.CultureInvariant);
            var spec = new GrammarSpec(RuleSpec.Pattern("Hit", piece.Pattern));
            var built = new BuiltLexer(spec with { Unmatched = UnmatchedText.Skip }).Grammar;
            var reference = new ReferenceLexer(spec);
            foreach (var text in new RandomGrammar(spec, piece.Sample).Text(14).Draw(random, 100)
                .Select(text => (char)('A' + index) + text))
            {
                var groups = reference.Lex(text, 1).Tokens.Where(token => token.Kind == "Hit")
                    .SelectMany(token => Names.Select(name => regex.Match(text, token.Start).Groups[name].Value)).ToList();
                var (expected, actual) =
                    (string.Concat(groups.Select(group => $"<{group}|{group}>")), lexers.Run<string>("Captures", text));

                Assert.True(
                    expected == actual, string.Join('\n', new[] { piece.Pattern, text, expected, actual }.Select(EnumSource.Quote)));
                var fromBuilt = Captures(built, text);
                Assert.True(expected == fromBuilt,
                    "Built:\n" + string.Join('\n', new[] { piece.Pattern, text, expected, fromBuilt }.Select(EnumSource.Quote)));
                captured += groups.Count(group => group.Length > 0);
            }
        }

        Assert.InRange(captured, 1000, int.MaxValue);
    }

    private static string Captures(Grammar<string> grammar, string text)
    {
        var seen = "";
        for (var lexer = grammar.Lex(text, 1); lexer.MoveNext();)
        {
            foreach (var name in Names)
            {
                seen += $"<{lexer.Capture(name)}|{lexer.Current.Capture(name)}>";
            }
        }

        return seen;
    }

    private static string Source(Piece[] pieces) => $$"""
        public enum Kind
        {
            {{string.Concat(pieces.Select((_, index) => $"[TokenLiteral(\"{(char)('A' + index)}\", Switch = \"M{index}\", Skip = true)]"))}} Select,
            {{string.Concat(pieces.Select((piece, index) => $"[TokenPattern({EnumSource.Quote(piece.Pattern)}, Mode = \"M{index}\")]"))}} Hit,
            [TokenUnmatched(Skip = true)] Other,
        }

        public static class Script
        {
            public static string Captures(string text)
            {
                var seen = "";
                var lexer = new KindLexer(text);
                foreach (var token in lexer)
                {
                    lexer.MoveNext();
                    foreach (var name in new[] { {{string.Join(", ", Names.Select(EnumSource.Quote))}} }) seen += $"<{lexer.Capture(name)}|{token.Capture(name)}>";
                }

                return seen;
            }
        }
        """;
}
