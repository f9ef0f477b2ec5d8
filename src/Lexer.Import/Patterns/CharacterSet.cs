using System.Text;
using System.Text.RegularExpressions;

namespace Lexing.Import.Patterns;

internal readonly record struct CodePointRange(int First, int Last);

/// <summary>One code point out of a set. The ranges keep the author's order.</summary>
/// <param name="Ranges">Its ranges.</param>
/// <param name="Properties">The properties that a pattern can name, such as <c>\p{Lu}</c>.</param>
/// <param name="IsNegated">Whether it matches all other code points.</param>
internal sealed record CharacterSet(CodePointRange[] Ranges, string[] Properties, bool IsNegated = false) : Element
{
    public const int MaxCodePoint = 0x10FFFF;

    /// <summary>A range, and under <c>caseInsensitive</c> its other case.</summary>
    /// <remarks>As in ANTLR, only the ends count: <c>a-z</c> gains <c>A-Z</c>, but <c>A-z</c> and <c>!-~</c> gain nothing.</remarks>
    public static CharacterSet OfRange(int first, int last, bool ignoresCase)
    {
        CodePointRange lower = new(Lower(first), Lower(last)), upper = new(Upper(first), Upper(last));
        bool endsAgree = (lower.First == first) == (lower.Last == last) && lower.Last - lower.First == upper.Last - upper.First;
        return new(ignoresCase && endsAgree && lower != upper && lower.First <= lower.Last ? [lower, upper] : [new(first, last)], []);
    }

    /// <summary>The element as a set that is not negated, or null if it is no such thing.</summary>
    public static CharacterSet? From(Element element) => element switch
    {
        CharacterSet { IsNegated: false } set => set,
        Literal literal when CodePointsOf(literal.Text).Take(2).ToList() is [int only] => OfRange(only, only, literal.IgnoresCase),
        Choice { Elements: [_, ..] } when element.Alternatives.All(each => From(each) is not null) =>
            UnionOf([.. element.Alternatives.Select(each => From(each)!)]),
        _ => null,
    };

    public static CharacterSet UnionOf(List<CharacterSet> sets) =>
        new([.. sets.SelectMany(set => set.Ranges).Distinct()], [.. sets.SelectMany(set => set.Properties).Distinct()]);

    /// <summary>A lone surrogate counts as a code point.</summary>
    public static IEnumerable<int> CodePointsOf(string text)
    {
        for (int i = 0; i < text.Length; i++)
            yield return char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i];
    }

    public static string TextOf(int codePoint) => codePoint > char.MaxValue ? char.ConvertFromUtf32(codePoint) : $"{(char)codePoint}";

    /// <summary>The letter, if this is one ASCII letter in both cases, as <c>[aA]</c> is.</summary>
    public char? LetterInBothCases =>
        this is { IsNegated: false, Properties: [], Ranges: [var a, var b] } && a.First == a.Last && b.First == b.Last
        && Math.Max(a.First, b.First) is >= 'a' and <= 'z' and int letter && Math.Min(a.First, b.First) == Upper(letter)
            ? (char)letter
            : null;

    /// <summary>Whether a character is in the set. It serves for delimiters, which are never in an XID property.</summary>
    public bool Contains(char c)
    {
        bool isListed = Ranges.Any(range => range.First <= c && c <= range.Last)
            || Properties.Any(property => !property.Contains("XID") && Regex.IsMatch($"{c}", property));
        return isListed != IsNegated;
    }

    private static int Lower(int c) => Rune.IsValid(c) ? Rune.ToLowerInvariant(new(c)).Value : c;

    private static int Upper(int c) => Rune.IsValid(c) ? Rune.ToUpperInvariant(new(c)).Value : c;
}
