using System.Globalization;
using static System.Globalization.UnicodeCategory;

namespace Lexing.Core.Patterns;

/// <summary>The named sets of .NET's regular expressions, and its case folding within ASCII.</summary>
internal static class CharClasses
{
    /// <summary>The one character beyond ASCII that an ASCII letter equals when case is ignored.</summary>
    public const char KelvinSign = '\u212A';

    /// <summary>In the order of <see cref="UnicodeCategory"/>.</summary>
    public static readonly string[] CategoryNames =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    public static readonly CharSet LineFeed = CharSet.Of('\n');
    public static readonly CharSet NotLineFeed = LineFeed.Complement();
    public static readonly CharSet Digit = CharSet.OfCategories(DecimalDigitNumber);
    public static readonly CharSet CasedLetter = CharSet.OfCategories(UppercaseLetter, LowercaseLetter, TitlecaseLetter);

    public static readonly CharSet Word = CasedLetter.Union(
        CharSet.OfCategories(ModifierLetter, OtherLetter, NonSpacingMark, DecimalDigitNumber, ConnectorPunctuation));

    /// <summary>For <c>\b</c>, the two zero-width joiners belong to a word too.</summary>
    public static readonly CharSet BoundaryWord = Word.Union(CharSet.Range(0x200C, 0x200D));

    public static readonly CharSet Space = CharSet.UnionOf(
        [CharSet.OfCategories(SpaceSeparator, LineSeparator, ParagraphSeparator), CharSet.Range('\t', '\r'), CharSet.Of(0x85)]);

    /// <summary>The blanks beyond ASCII, which no version of Unicode has added to since 3.2.</summary>
    private static readonly CharSet WideSpaces = CharSet.UnionOf(
        [CharSet.Range(0x2000, 0x200A), .. "\u0085\u00A0\u1680\u180E\u2028\u2029\u202F\u205F\u3000".Select(c => CharSet.Of(c))]);

    /// <summary>
    /// Whether a set asks for a blank where Unicode has none, and so is really empty. Categories are symbolic, so
    /// <c>\s</c> intersected with the Kelvin sign leaves "U+212A, if it is a blank".
    /// </summary>
    public static bool IsImpossibleSpace(CharSet set) => Space.Covers(set) && !set.Overlaps(CharSet.Ascii) && !set.Overlaps(WideSpaces);

    /// <summary>The set for <c>\p{name}</c>, or null where the name is not a general category.</summary>
    public static CharSet? Category(string name)
    {
        UnicodeCategory[] categories =
        [
            .. Enumerable.Range(0, CategoryNames.Length)
                .Where(index => CategoryNames[index] == name || (name.Length == 1 && CategoryNames[index][0] == name[0]))
                .Select(index => (UnicodeCategory)index),
        ];
        return categories.Length == 0 ? null : CharSet.OfCategories(categories);
    }

    /// <summary>
    /// A superset of what a set matches when case is ignored. It is exact for an ASCII set. A member beyond ASCII
    /// is taken to equal any other such character, and the letter k, because it may be the Kelvin sign.
    /// </summary>
    public static CharSet FoldLoosely(CharSet set) =>
        set.Overlaps(CharSet.NonAscii) ? FoldAscii(set.Union(CharSet.Of('k'))).Union(CharSet.NonAscii) : FoldAscii(set);

    /// <summary>Adds the other cases of the ASCII letters in a set.</summary>
    public static CharSet FoldAscii(CharSet set)
    {
        var sets = new List<CharSet> { set };
        foreach (var range in set.Ranges)
        {
            AddShifted(range, 'A', 'Z', 'a' - 'A');
            AddShifted(range, 'a', 'z', 'A' - 'a');
        }

        if (set.Contains('k') || set.Contains('K'))
            sets.Add(CharSet.Of(KelvinSign));
        return CharSet.UnionOf(sets);

        void AddShifted(CharRange range, char first, char last, int shift)
        {
            if (range.First <= last && range.Last >= first)
                sets.Add(CharSet.Range(Math.Max(range.First, first) + shift, Math.Min(range.Last, last) + shift));
        }
    }
}
