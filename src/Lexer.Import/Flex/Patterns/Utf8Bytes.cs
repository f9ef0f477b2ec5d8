using Lexing.Core.Patterns;
using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>flex matches bytes, and a lexer here matches characters. This turns what a pattern says of UTF-8 into characters.</summary>
/// <remarks>
/// A byte from 0x80 up is first kept as the lone surrogate U+DC80 and up, which no flex pattern can name. Then
/// <c>\xC3[\xA0-\xBF]</c> becomes <c>[à-ÿ]</c>, and <c>[\x80-\xFF]</c> every character beyond ASCII. What is left is taken for Latin-1.
/// </remarks>
internal static class Utf8Bytes
{
    private const int Offset = 0xDC00;

    private static readonly CharSet High = Range(0x80, 0xFF), Continuations = Range(0x80, 0xBF);
    private static readonly CharSet UsedInUtf8 = Continuations.Union(Range(0xC2, 0xF4));
    private static readonly CharSet Surrogates = CharSet.Range(0xD800, 0xDFFF);

    /// <summary>The first bytes of the sequences of 2, 3 and 4 bytes, and the code points that those stand for.</summary>
    private static readonly (int Length, CharSet Leads, CharSet CodePoints)[] Forms =
    [
        (2, Range(0xC0, 0xDF), CharSet.Range(0x80, 0x7FF)),
        (3, Range(0xE0, 0xEF), CharSet.Range(0x800, 0xFFFF).Except(Surrogates)),
        (4, Range(0xF0, 0xF7), CharSet.Range(0x10000, CharacterSet.MaxCodePoint)),
    ];

    /// <summary>A range of bytes.</summary>
    public static CharacterSet SetOf(int first, int last)
    {
        CodePointRange ascii = new(first, Math.Min(last, 0x7F)), high = new(Offset + Math.Max(first, 0x80), Offset + last);
        return new([.. new[] { ascii, high }.Where(range => range.First <= range.Last)], []);
    }

    /// <summary>A class that has every byte of UTF-8 beyond ASCII gets every character beyond ASCII.</summary>
    public static CharacterSet Widen(CharacterSet set) => Sets.MembersOf(set).Covers(UsedInUtf8)
        ? set with { Ranges = [.. set.Ranges.Where(range => !IsOfBytes(range)), new(0x80, CharacterSet.MaxCodePoint)] }
        : set;

    /// <summary>Replaces each run of a first byte and its continuation bytes with the characters that it encodes.</summary>
    public static IEnumerable<Element> Decode(List<Element> items, Definitions definitions)
    {
        if (!definitions.MatchesBytes)
            return items;

        items = [.. items.SelectMany(WrittenOut)];
        var decoded = new List<Element>();
        for (int i = 0; i < items.Count;)
        {
            List<CharSet> run = [.. items.Skip(i).Take(4).Select(BytesOf).TakeWhile(set => set is not null).OfType<CharSet>()];
            var (length, _, allowed) = Array.Find(Forms, form => run.Count >= form.Length && form.Leads.Covers(run[0]));
            bool isCharacter = length > 0 && run[1..length].TrueForAll(Continuations.Covers);
            decoded.Add(isCharacter ? Sets.ToElement(CodePointsOf(run[..length]).Intersect(allowed)) : items[i]);
            i += isCharacter ? length : 1;
        }

        return decoded;

        IEnumerable<Element> WrittenOut(Element item) =>
            item is Counted(var body, (2 or 3) and var count, var max) && max == count && BytesOf(body) is not null
                ? Enumerable.Repeat(body, count)
                : [item];

        CharSet? BytesOf(Element item) =>
            definitions.SetOf(item) is { IsNegated: false, Ranges: [_, ..] } set && set.Ranges.All(IsOfBytes) ? Sets.MembersOf(set) : null;
    }

    public static bool HasBytes(Element element) => element.Parts.OfType<CharacterSet>().Any(set => set.Ranges.Any(IsOfBytes));

    public static Element AsLatin1(Element element) => element.ReplaceLeaves(leaf => leaf is not CharacterSet set ? leaf : set with
    {
        Ranges = [.. set.Ranges.Select(range => IsOfBytes(range) ? new(range.First - Offset, range.Last - Offset) : range)],
    });

    /// <summary>The first byte gives the highest bits, and each later byte six more.</summary>
    private static CharSet CodePointsOf(List<CharSet> bytes)
    {
        var prefixes = ValuesOf(bytes[0], mask: 0x7F >> bytes.Count);
        foreach (var set in bytes[1..^1])
            prefixes = prefixes.SelectMany(_ => ValuesOf(set, mask: 0x3F), (high, low) => (high << 6) | low);
        return CharSet.FromAscending(prefixes.SelectMany(
            _ => bytes[^1].Ranges,
            (high, low) => low with { First = (high << 6) | (low.First & 0x3F), Last = (high << 6) | (low.Last & 0x3F) }));
    }

    private static IEnumerable<int> ValuesOf(CharSet set, int mask) =>
        set.Ranges.SelectMany(range => Enumerable.Range(range.First & mask, range.Last - range.First + 1));

    private static bool IsOfBytes(CodePointRange range) => High.Contains(range.First) && High.Contains(range.Last);

    private static CharSet Range(int first, int last) => CharSet.Range(Offset + first, Offset + last);
}
