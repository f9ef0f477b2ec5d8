using CsCheck;
using Lexing.Tests.Harness;

namespace Lexing.Tests.PropertyTests;

/// <summary>Tokens are listed ahead of need, and must not go stale. The regex engine lists none, so it is the judge.</summary>
public class ByTurnsPropertyTests
{
    private static readonly BothEngines Lexers = new($$"""
        public enum Plain
        {
            [TokenPattern(@"\s+", Skip = true), TokenPattern(@"#[^\n]*", Skip = true)] Space,
            [TokenPattern(@"(?<name>[\p{L}_]\w*)")] Name,
            [TokenLiteral("if")] If,
            [TokenPattern(@"\d+(\.\d+)?")] Number,
            [TokenLiteral("+"), TokenLiteral("+="), TokenLiteral(".")] Sign,
            [TokenPattern("\"[^\"]*\"")] Quoted,
            [TokenUnmatched] Other,
            [TokenEnd] End,
        }

        public enum Restless
        {
            [TokenPattern(@"[ \n]+", Skip = true, Mode = "Default,Data")] Space,
            [TokenPattern("[a-z]+", Action = "GiveBack")] Name,
            [TokenLiteral("if", Push = "Data")] If,
            [TokenPattern(@"\d+", Mode = "Data")] Number,
            [TokenPattern("\"[^\"]*\"", Mode = "Data", Action = "GiveBack")] Quoted,
            [TokenLiteral("+", Pop = true, Mode = "Data"), TokenLiteral("+=", Action = "TakeMore")] Sign,
            [TokenUnmatched] Other,
        }

        public ref partial struct RestlessLexer
        {
            void GiveBack() => Consume(-(Length / 2));
            void TakeMore() => Consume(3);
        }

        public static class Script { {{ByTurns("Plain")}} {{ByTurns("Restless")}} }
        """);

    private static readonly Gen<string> Texts = Gen.Frequency(
        (60, Gen.OneOfConst(
        "if", "abc", "abcdefgh", " ", " ", "\n", "\r\n", "12", "1.5", ".", "+", "+=", "\"", "\"a b\"", "#", "\u0436\u0436", "\u00A0", "$")),
        (1, Gen.OneOfConst(new string('a', 70), new string(' ', 260)))).Array[0, 200].Select(parts => string.Concat(parts));

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Steps_fills_and_copies_by_turns_give_the_same_on_both_engines(int seed)
    {
        foreach (var text in Texts.Draw(Rounds.Random(seed), 300))
        {
            Assert.Contains("End", Lexers.Run<string>("Plain", text), StringComparison.Ordinal);
            Lexers.Run<string>("Restless", text);
        }
    }

    private static string ByTurns(string kinds) => $$"""
        public static string {{kinds}}(string text)
        {
            var (random, seen, tokens) = (new Random(text.Length), new List<string>(), new Token<{{kinds}}>[90]);
            for (var lexer = new {{kinds}}Lexer(text); ;)
            {
                if (random.Next(4) == 0)
                {
                    var checkpoint = lexer;
                    lexer.Fill(tokens);
                    seen.Add($"{lexer.Line}");
                    lexer = checkpoint;
                }

                int room = random.Next(2) == 0 ? 0 : random.Next(1, random.Next(2) == 0 ? 4 : 90), count = lexer.Fill(tokens.AsSpan(0, room));
                seen.Add(string.Join(" ", tokens[..count]));
                if (room == 0 ? !lexer.MoveNext() : count < room)
                    return string.Join(" ", seen);
                seen.Add($"{lexer.Current.ToString()} {lexer.Capture("name")}");
            }
        }
        """;
}
