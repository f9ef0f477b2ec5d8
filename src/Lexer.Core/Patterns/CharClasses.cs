using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using static System.Globalization.UnicodeCategory;

namespace Lexing.Core.Patterns;

/// <summary>The named sets of .NET's regular expressions.</summary>
internal static class CharClasses
{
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

    public static readonly CharSet EcmaDigit = CharSet.Range('0', '9');
    public static readonly CharSet EcmaSpace = CharSet.Range('\t', '\r').Union(CharSet.Of(' '));

    /// <summary>.NET adds the dotted capital I.</summary>
    public static readonly CharSet EcmaWord =
        CharSet.UnionOf([EcmaDigit, CharSet.Range('A', 'Z'), CharSet.Range('a', 'z'), CharSet.Of('_'), CharSet.Of(0x130)]);

    /// <summary>The blanks beyond ASCII, which no version of Unicode has added to since 3.2.</summary>
    private static readonly CharSet WideSpaces = CharSet.UnionOf(
        [CharSet.Range(0x2000, 0x200A), .. "\u0085\u00A0\u1680\u180E\u2028\u2029\u202F\u205F\u3000".Select(c => CharSet.Of(c))]);

    private static readonly ConcurrentDictionary<string, CharSet> Blocks = new();

    /// <summary>
    /// Whether a set asks for a blank where Unicode has none, and so is really empty. Categories are symbolic, so
    /// <c>\s</c> intersected with the Kelvin sign leaves "U+212A, if it is a blank".
    /// </summary>
    public static bool IsImpossibleSpace(CharSet set) =>
        Space.OverCodePoints().Covers(set) && !set.Overlaps(CharSet.Ascii) && !set.Overlaps(WideSpaces);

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

    /// <summary>The set for <c>\p{IsGreek}</c> and its like, or null if there is no such block. Every .NET has the same blocks.</summary>
    public static CharSet? Block(string name)
    {
        try
        {
            return Blocks.GetOrAdd(name, AskRegexForBlock);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static CharSet AskRegexForBlock(string name)
    {
        string everyUnit = new([.. Enumerable.Range(0, char.MaxValue + 1).Select(unit => (char)unit)]);
        var block = Regex.Match(everyUnit, $@"\p{{{name}}}+", RegexOptions.None, Regex.InfiniteMatchTimeout);
        return CharSet.Range(block.Index, block.Index + block.Length - 1);
    }
}
