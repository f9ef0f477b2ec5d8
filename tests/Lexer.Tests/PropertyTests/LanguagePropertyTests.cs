using System.Text;
using CsCheck;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

public class LanguagePropertyTests
{
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Languages_lex_as_the_reference_does_and_read_nothing_outside_the_text(int seed) => CheckLanguages(seed * 100, count: 12);

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void Languages_lex_as_the_reference_does_in_every_way_and_in_modes(int seed)
    {
        var random = Rounds.Random(seed);
        RandomGrammar[] grammars = [.. RandomLanguage.Any.Draw(random, 8)
            .Select((grammar, index) => index % 2 == 0 ? grammar.WithModes().Draw(random, 1)[0] : grammar)];
        foreach (var (grammar, subject) in grammars.Zip(Subject.Compile([.. grammars.Select(each => each.Spec)])))
        {
            foreach (var text in grammar.LongText().Draw(random, 30))
            {
                subject.AssertAgrees(text);
                subject.AssertAgrees(text, (int)random.Next((uint)text.Length + 1));
            }
        }
    }

    internal static void CheckLanguages(int seed, int count)
    {
        var random = Rounds.Random(seed);
        var grammars = RandomLanguage.Any.Where(grammar => Probe.FitsUtf8(grammar.Spec)).Draw(random, count);
        var probes = Probe.Compile([.. grammars.Select(grammar => grammar.Spec)]);
        using var memory = new FencedMemory();
        foreach (var (grammar, probe) in grammars.Zip(probes))
        {
            var reference = new ReferenceLexer(grammar.Spec);
            foreach (var (text, index) in grammar.LongText().Draw(random, 100)
                .Select((text, index) => (Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)), index)))
            {
                var (expected, utf8, atEnd) = (reference.Lex(text), Encoding.UTF8.GetBytes(text), index % 4 > 0);
                probe.AssertSame(expected, probe.LexChars(text, memory, atEnd), EnumSource.Quote(text));
                probe.AssertSame(Probe.InBytes(expected, utf8), probe.LexBytes(utf8, memory, atEnd), EnumSource.Quote(text) + " in UTF-8");
            }
        }
    }
}
