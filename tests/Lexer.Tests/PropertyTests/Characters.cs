using System.Text.RegularExpressions;
using CsCheck;

namespace Lexing.Tests.PropertyTests;

/// <summary>The characters of random texts, and the sets over them.</summary>
internal static class Characters
{
    // Few, so that rules overlap.
    private const string Common = "aaabbck01 \n";

    // The edges of ASCII ranges; letters with odd case rules (Kelvin, long s, dotted and dotless i); other digits,
    // blanks and marks; a joiner, which counts for \b; and characters whose low byte or sign could fool a vector.
    private const string Rare = "ABKsSiIzZ9_-.*/\"'\\#@[`{:\t\r\0\u007F\u212A\u017F\u0130\u0131\u00E9\u00C9\u03C3\u03A3\u03C2\u0663"
        + "\u0085\u00A0\u2028\u0301\u200D\u0161\u0120\u4E2D\u8061\uFF41\uD83D\uDE80\uFEFF\uFFFF";

    private static readonly string[] Sets =
    [
        ".", @"\w", @"\W", @"\d", @"\D", @"\s", @"\S", "[ab]", "[a-c]", "[a-z]", "[A-Z]", "[0-9]", "[j-l]", "[a-zA-Z_0-9]",
        @"[ \t\r\n]", "[^a]", "[^ab]", "[^k]", @"[^\n]", @"[^\r\n]", @"[^""\\]", "[^*/]", "[^a-z]", @"[\s\S]", @"[\w-]", "[]a]",
        @"[^\W\d]", @"[\d\s]", @"[^\w\s]", "[a-z-[b]]", @"[\w-[a\d]]", "[^a-[b]]", "[a-z-[a-k-[b]]]", @"[\S-[\p{L}]]",
        @"\p{L}", @"\p{Lu}", @"\p{Ll}", @"\P{L}", @"\P{Ll}", @"\p{Nd}", @"\p{Mn}", @"\p{Cs}", @"\p{P}", @"[\p{L}_]", @"[^\p{Lu}0]",
        @"[\P{L}a]", @"\p{IsGreek}", @"[\0-\x7F]", @"[^\0-\x7F]", @"[\u0080-\uFFFF]", @"[\uD800-\uDBFF]", @"[a\u00E0-\u0161]",
        @"[\u212Ab]", @"[\b\cJ\011]", @"[@-\[]", @"[\--a]", @"[\d-a]", @"[*-\-]",
    ];

    public static readonly Gen<char> Any = Gen.Frequency((3, Gen.Char[Common]), (1, Gen.Char[Rare]));

    public static readonly Gen<Piece> Single = Any.Select(Gen.Int[0, 3], (c, spelling) =>
        new Piece(spelling == 0 ? $@"\u{(int)c:X4}" : Regex.Escape(c.ToString()), Gen.Const(c.ToString())));

    public static readonly Gen<Piece> Set = Gen.OneOfConst([.. Sets.Select(SetOf)]);

    public static Piece SetOf(string pattern)
    {
        var regex = new Regex(pattern);
        var members = string.Concat((Common + Common + Common + Rare).Where(c => regex.IsMatch(c.ToString())));
        return new(pattern, Gen.Char[members].Select(c => c.ToString()));
    }

    public static Piece Plain(string text) => new(Regex.Escape(text), Gen.Const(text));
}
