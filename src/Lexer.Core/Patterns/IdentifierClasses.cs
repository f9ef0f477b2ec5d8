using static System.Globalization.UnicodeCategory;

namespace Lexing.Core.Patterns;

/// <summary>
/// The characters of identifiers, from Unicode Standard Annex 31. Each class is some general categories with a short list of
/// exceptions, so it follows the Unicode version of the running program as <c>\p{L}</c> does.
/// </summary>
internal static class IdentifierClasses
{
    private static readonly CharSet Letters = CharSet
        .OfCategories(UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter, LetterNumber)
        .Union(Listed("\u1885\u1886\u2118\u212E"));

    /// <summary>Letters that are syntax, or that normalization turns into something other than an identifier.</summary>
    private static readonly CharSet Excluded =
        Listed("\u037A\u2E2F\uFDFA\uFDFB\uFE70\uFE72\uFE74\uFE76\uFE78\uFE7A\uFE7C\uFE7E").Union(CharSet.Range(0xFC5E, 0xFC63));

    public static readonly CharSet XidStart = Letters.Except(Excluded).Except(Listed("\u0E33\u0EB3\uFF9E\uFF9F")).OverCodePoints();

    public static readonly CharSet XidContinue = Letters
        .Union(CharSet.OfCategories(NonSpacingMark, SpacingCombiningMark, DecimalDigitNumber, ConnectorPunctuation))
        .Union(Listed("\u00B7\u0387\u19DA\u200C\u200D\u30FB\uFF65"))
        .Union(CharSet.Range(0x1369, 0x1371))
        .Except(Excluded)
        .OverCodePoints();

    private static CharSet Listed(string characters) => CharSet.UnionOf(characters.Select(c => CharSet.Of(c)));
}
