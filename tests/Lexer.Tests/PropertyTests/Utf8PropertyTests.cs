using System.Buffers;
using System.Text;
using CsCheck;
using Lexing.Core.Patterns;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.PropertyTests;

public class Utf8PropertyTests
{
    // A stray continuation, cut characters, overlong forms, an encoded surrogate, and what lies past U+10FFFF.
    private static readonly Gen<byte[]> Invalid = Gen.OneOfConst("80", "C3", "E4B8", "F09F9A", "C080", "E08080", "EDA080", "F4908080", "FF")
        .Select(Convert.FromHexString);

    // The first and last of each length, and a letter and a digit beyond U+FFFF, which to a regex are neither.
    private static readonly Gen<byte[]> Wide =
        Gen.OneOfConst(0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFD, 0x10000, 0x1D7CE, 0x1F680, 0x1F681, 0x10FFFF)
        .Select(codePoint => Encoding.UTF8.GetBytes(char.ConvertFromUtf32(codePoint)));

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Bytes_lex_as_the_reference_lexes_the_decoded_text(int seed)
    {
        var random = Rounds.Random(seed);
        (RandomGrammar Grammar, int MaxLength)[] cases = [.. Draw(Patterns.Tangled, 14), .. Draw(Patterns.Run, 160)];
        var (withInvalid, comparedWithInvalid) = (0, 0);
        foreach (var ((grammar, maxLength), probe) in cases.Zip(Probe.Compile([.. cases.Select(each => each.Grammar.Spec)])))
        {
            var reference = new ReferenceLexer(grammar.Spec);
            var unskipped =
                new ReferenceLexer(grammar.Spec with { Rules = [.. grammar.Spec.Rules.Select(rule => rule with { Skip = false })] });
            var looksFar = grammar.Spec.Rules
                .Any(rule => !rule.IsLiteral && PatternParser.Parse(rule.Text, rule.Options).HasLongLookahead());
            var plain = grammar.Text(maxLength).Select(text => Encoding.UTF8.GetBytes(text));
            foreach (var utf8 in Gen.OneOf(plain, Insert(plain, Wide), Insert(Insert(plain, Wide), Wide), Insert(plain, Invalid))
                .Draw(random, 200))
            {
                var (text, offsets, actual) = (Encoding.UTF8.GetString(utf8), Probe.ByteOffsets(utf8), probe.LexBytes(utf8));
                var isValid = System.Text.Unicode.Utf8.IsValid(utf8);
                withInvalid += isValid ? 0 : 1;

                // The reference sees U+FFFD for invalid bytes. It has the last word unless one of its rules takes that,
                // or has a lookahead that can read past it.
                var ruleTokens = unskipped.Lex(text).Tokens.Where(token => token.Kind != GrammarSpec.UnmatchedKind);
                if (isValid || !(looksFar || ruleTokens.Any(token => token.Text.Contains('\uFFFD'))))
                {
                    // Invalid bytes that stop a rule take the blame for its token.
                    var expected = Probe.InBytes(reference.Lex(text), utf8);
                    var blamesBytes = actual.Error?.Position > expected.Error?.Position
                        && Rune.DecodeFromUtf8(utf8.AsSpan((int)actual.Error!.Value.Position), out _, out var width) != OperationStatus.Done
                            && width > 0;
                    probe.AssertSame(blamesBytes ? expected with { Error = actual.Error } : expected, actual, Convert.ToHexString(utf8));
                    comparedWithInvalid += isValid ? 0 : 1;
                }

                Assert.True(
                    actual.Tokens.All(token => offsets.Contains(token.Start) && offsets.Contains(token.Start + token.Length)
                        && (token.Kind == GrammarSpec.UnmatchedKind
                            || System.Text.Unicode.Utf8.IsValid(utf8.AsSpan(token.Start, token.Length)))),
                    $"{probe}splits a character or takes invalid bytes in {Convert.ToHexString(utf8)}");
            }
        }

        Assert.InRange(comparedWithInvalid, Math.Max(withInvalid / 4, 400), withInvalid - 1);

        IEnumerable<(RandomGrammar, int)> Draw(Gen<Piece> patterns, int maxLength) => Enumerable.Range(0, 15).Select(index => (
            Enumerable.Range(0, 1000)
                .Select(_ => RandomGrammar.Of(patterns).SelectMany(grammar => index % 3 == 0 ? grammar.WithModes() : Gen.Const(grammar))
                    .Draw(random, 1)[0])
                .First(grammar => Probe.FitsUtf8(grammar.Spec)),
            maxLength));
    }

    [Fact]
    public void A_run_may_end_at_any_offset_around_the_edge_of_a_vector()
    {
        var probe = Probe.Compile([new(
            Pattern("Space", @"\s+", skip: true),
            Pattern("Digits", "[0-9]+"),
            Pattern("Word", @"\p{L}\w*"),
            Pattern("Quoted", "\"[^\"]*\""),
            Pattern("Remark", @"#[^\n]*"),
            Pattern("Rockets", "(?:\uD83D\uDE80)+")) { HasEnd = true }])[0];
        var reference = new ReferenceLexer(probe.Grammar);
        string[] stops = ["", "!", "\"", "\r\n", "\u00E9", "\u00A0", "\u0120", "\u4E2D", "\uD83D\uDE80"];
        var texts =
            from run in new[] { ("", " "), ("", "7"), ("", "a"), ("", "\u00E9"), ("\"", "a"), ("\uFEFF#", "a"), ("#", "\u4E2D"), ("", "\uD83D\uDE80") }
            from length in Enumerable.Range(0, 70)
            from stop in stops
            from rest in new[] { 0, 33 }
            select run.Item1 + string.Concat(Enumerable.Repeat(run.Item2, length)) + stop
                + string.Concat(Enumerable.Repeat(run.Item2, rest));

        foreach (var text in texts)
        {
            var utf8 = Encoding.UTF8.GetBytes(text);
            probe.AssertSame(Probe.InBytes(reference.Lex(text), utf8), probe.LexBytes(utf8), text);
        }
    }

    private static Gen<byte[]> Insert(Gen<byte[]> texts, Gen<byte[]> parts) => texts.Select(parts, Gen.Int[0, 999], (text, part, place) =>
    {
        var offsets = Probe.ByteOffsets(text).FindAll(offset => offset >= 0);
        var at = offsets[place % offsets.Count];
        return text[..at].Concat(part).Concat(text[at..]).ToArray();
    });
}
