using System.Text;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.PropertyTests;
using Lexing.Tests.Reference;
using static Lexing.Tests.Lanes.LaneCases;

namespace Lexing.Tests.Lanes;

/// <summary>The lanes on random grammars and on broken UTF-8. These tests also make sure that the lanes list the tokens.</summary>
public class RandomLanePropertyTests
{
    private const int Length = 5000;

    private static readonly byte[][] Invalid =
        [.. "80 BFBFBFBFBF C3 E4B8 F09F9A C080 C1A1 E08080 E081A1 EDA080 F4908080 FF".Split(' ').Select(Convert.FromHexString)];

    private static readonly Lazy<Probe> CodeProbe = new(() => Probe.Compile([Code])[0]);

    [Fact]
    public void Nearly_all_tokens_of_plain_code_come_from_the_lanes()
    {
        var text = Jumble(new(1), 20_000, PlainCode);
        var built = new BuiltLexer(Code);
        var builtShare = (double)built.CountListed(text) / built.Grammar.Tokenize(text).Count;

        Assert.All([.. CodeProbe.Value.ListedShares(text), builtShare], share => Assert.InRange(share, 0.9, 1));
    }

    // Keywords in binary make an automaton that is small enough to go two characters a step.
    [Theory]
    [InlineData(4000, 10, 0.99, 1)]
    [InlineData(4500, 2, 0.99, 1)]
    [InlineData(10_000, 10, 0.5, 0.9)]
    public void A_grammar_with_thousands_of_rules_keeps_its_lanes(int count, int radix, double leastListed, double mostListed)
    {
        string[] words = [.. Enumerable.Range(0, count).Select(number => "k" + Convert.ToString(number, radix))];
        var chosen = new Random(1).GetItems([.. words, "k", "k00"], 20_000);
        var text = string.Join(' ', chosen);
        var built = new BuiltLexer(new GrammarSpec(
        [
            RuleSpec.Pattern("Space", " ", skip: true),
            RuleSpec.Pattern("Name", $"k[0-{radix - 1}]*"),
            .. words.Select(word => RuleSpec.Literal(word, word)),
        ]));

        var keywords = words.ToHashSet();
        Assert.Equal(
            chosen.Select(word => (keywords.Contains(word) ? word : "Name", word)),
            built.Grammar.Tokenize(text).Select(token => (token.Kind, text[token.Start..token.End])));
        Assert.InRange((double)built.CountListed(text) / chosen.Length, leastListed, mostListed);
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Built_grammars_lex_as_the_reference_does(int seed)
    {
        var random = Rounds.Random(seed);
        var (tokens, listed) = (0, 0);
        foreach (var grammar in DrawGrammars(random, 45, _ => true))
        {
            var (built, text) = (new BuiltLexer(grammar.Spec), LongText(grammar, random));
            var expected = new ReferenceLexer(grammar.Spec).Lex(text);
            foreach (var way in Way.All.Where(way => way.Name is "MoveNext" or "IrregularReads" or "Document"))
            {
                if (expected.Difference(built.Lex(way, text, 0)) is { } difference)
                {
                    Assert.Fail($"{built}{way.Name}, {difference}");
                }
            }

            tokens += expected.Tokens.Count;
            listed += built.CountListed(text);
        }

        Assert.InRange(listed, tokens / 5, tokens);
    }

    // A document must know how far the lanes looked for each token.
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Edits_give_the_tokens_of_a_fresh_lex(int seed)
    {
        var (pcg, random) = (Rounds.Random(seed + 2000), new Random(seed));
        foreach (var drawn in DrawGrammars(pcg, 45, _ => true))
        {
            var (built, longText) = (new BuiltLexer(drawn.Spec), LongText(drawn, pcg));
            var (grammar, text) = (built.Grammar, longText[..300]);

            // The long text starts the lanes, which then take short ones too.
            built.CountListed(longText);
            var document = grammar.CreateDocument(text);
            for (var edit = 0; edit < 40; edit++)
            {
                var (start, length) = (random.Next(text.Length - 3), random.Next(4));
                var inserted = longText.Substring(random.Next(Length - 3), random.Next(4));
                var (before, fresh) = (text, new List<Token<string>>());
                text = text.Remove(start, length).Insert(start, inserted);
                var error = Record.Exception(() => grammar.Tokenize(text, fresh));

                document.Edit(start, length, inserted);

                if (!fresh.SequenceEqual(document) || error?.Message != document.Error?.Message)
                {
                    Assert.Fail($"{built}{EnumSource.Quote(before)} after Edit({start}, {length}, {EnumSource.Quote(inserted)})");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Generated_lexers_lex_as_the_reference_does(int seed)
    {
        var random = Rounds.Random(seed + 1000);
        var grammars = DrawGrammars(random, 9, Probe.FitsUtf8);
        using var memory = new FencedMemory();
        foreach (var (grammar, probe) in grammars.Zip(Probe.Compile([.. grammars.Select(each => each.Spec)])))
        {
            AssertAgrees(probe, Encoding.UTF8.GetBytes(LongText(grammar, random)), memory);
        }
    }

    // No rule takes U+FFFD outside strings and comments, so the reference leaves it unmatched, as invalid bytes must be.
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Invalid_bytes_are_unmatched_wherever_they_stand(int seed)
    {
        var random = new Random(seed);
        using var memory = new FencedMemory();
        foreach (var gap in new[] { 2, 30, 300 })
        {
            var bytes = Enumerable.Range(0, 2 * Length / gap).SelectMany(_ =>
                Encoding.UTF8.GetBytes(Jumble(random, random.Next(gap), [.. Wide[..(gap > 2 ? 3 : ^0)], "a", " ", "\n"]))
                    .Concat(Invalid[random.Next(Invalid.Length)]));
            AssertAgrees(CodeProbe.Value, [.. bytes], memory);
        }
    }

    [Fact]
    public void Stray_continuation_bytes_do_not_split_the_character_before_them()
    {
        using var memory = new FencedMemory();
        byte[] unit = [.. "a\u4E3F"u8, 0xBF, 0xBF, 0xBF, .. "\U0001F680"u8, 0xBF, 0xBF];
        for (var shift = 0; shift < unit.Length; shift++)
        {
            byte[] bytes = [.. Enumerable.Repeat((byte)' ', shift), .. Enumerable.Repeat(unit, 300).SelectMany(each => each)];
            AssertAgrees(CodeProbe.Value, bytes, memory);
        }
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void A_text_may_end_at_any_offset(int seed)
    {
        var text = Jumble(new(seed), Length, [.. PlainCode, .. Wide[..3], "1.", "~"]);
        using var memory = new FencedMemory();
        AssertAgrees(CodeProbe.Value, Encoding.UTF8.GetBytes(text), memory);
        for (var length = 1; length < 500; length++)
        {
            AssertAgrees(CodeProbe.Value, Encoding.UTF8.GetBytes(text[..length]), memory);
        }
    }

    private static void AssertAgrees(Probe probe, byte[] utf8, FencedMemory memory)
    {
        var (text, atEnd) = (Encoding.UTF8.GetString(utf8), utf8.Length % 4 > 0);
        var expected = probe.Reference.Lex(text);
        probe.AssertSame(expected, probe.LexChars(text, memory, atEnd), "UTF-16");
        probe.AssertSame(Probe.InBytes(expected, utf8), probe.LexBytes(utf8, memory, atEnd), "UTF-8");
    }

    // Unmatched text is never an error here, since that would end a text within its first window.
    private static RandomGrammar[] DrawGrammars(PCG random, int count, Func<GrammarSpec, bool> fits) =>
    [
        .. Gen.OneOf(RandomLanguage.Any, RandomGrammar.Of(Patterns.Run), RandomGrammar.Of(Patterns.Short))
            .SelectMany(grammar => Gen.Frequency((2, Gen.Const(grammar)), (1, grammar.WithModes())))
            .Where(grammar => grammar.Spec.Unmatched != UnmatchedText.Throw && fits(grammar.Spec))
            .Draw(random, count),
    ];

    private static string LongText(RandomGrammar grammar, PCG random) =>
        Jumble(new((int)random.Next(int.MaxValue)), Length, [.. grammar.Text(maxLength: 200).Draw(random, 40), " ", "\n"]);
}
