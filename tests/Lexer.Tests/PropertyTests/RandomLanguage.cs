using System.Text.RegularExpressions;
using CsCheck;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.PropertyTests;

/// <summary>Grammars shaped like programming languages, and long texts for them.</summary>
internal static class RandomLanguage
{
    private static readonly Gen<string> Names = Gen.OneOfConst(
        "[A-Za-z_][A-Za-z0-9_]*", @"[\p{L}_]\w*", @"\w+", "[a-z]+", @"[a-zA-Z][\w-]*[?!]?", @"[a-z]\w*(\.\w+)*",
        @"[^\s\d()+<=;""][^\s()+<=;""]*", @"[a-z\u0430-\u044F]+\b", "(?i)[a-z]+");

    private static readonly Gen<RuleSpec> Blanks = Gen.OneOfConst(@"\s+", @"[ \t]+", @"[ \t\r\n]+", " ", @"[ \t]+|\\\n", @"[ ;]+")
        .Select(Gen.Int[0, 3], (pattern, dice) => Pattern("", pattern, skip: dice > 0));

    private static readonly Gen<RuleSpec> Others = Gen.OneOfConst(
        @"\d+", @"\d+(\.\d+)?(e[+-]?\d+)?", @"\.?[0-9][\w.]*", "0x[0-9a-f]+", @"[0-9]+\b", "[ab]?\"[^\"\n]*\"", @"""([^""\\]|\\.)*""",
        "'[a-z+]'", @"//[^\n]*", @"(?s)/\*.*?\*/",
        @"#[^\n]*", @"\r\n?", @"\w+@\w+", @"[a-z]+(?=\()", "[a-c]{1,3}", "[A-Z]{2}", @"[a-zA-Z_]\w{0,20}", "[ab]{17}", "[0-9a-f]{4}",
        @"\bab\b", @"ck\b", "(?m)^a+", "[<=>]+", @"[a-z]+:", "(?<=[.])[a-z]+", "\u0436\u0436", "-(?![0-9])")
        .Select(Gen.Int[0, 5], (pattern, dice) => Pattern("", pattern, skip: dice == 0));

    private static readonly Gen<string> Keywords = Gen.Frequency(
        (6, Gen.String[Gen.Char["abcks_1"], 1, 6]), (1, Gen.String[Gen.Char["abAB"], 1, 4]),
        (2, Gen.String[Gen.Char["ab"], 0, 10].Select(end => "abcabcab" + end)));

    private static readonly Gen<string> Operators = Gen.String[Gen.Char["+-<=>./*();^~"], 1, 3];

    private static readonly Gen<string> Filler = Gen.OneOfConst(
        "x", "name", "Ab", "AB", "ab", "ck", "7", "10.5", "1e-5", "0x1f", "\"", "\"a b\"", "b\"\\\"\"", "'+'", "//", "/*", "*/", "#", "@",
        ":", "?", "\\\n", "\0", "\u007F",
        "\u0080", "\u0081", "\u00A0", "\u0120", "\u0161", "\u0436\u0436", "\u0440\u0438\u043C", "\u4E2D\u6587", "\u0663", "\u8061",
        "\uD83D\uDE80");

    /// <summary>Data, such as JSON, has one of these where a language has names.</summary>
    private static readonly Gen<string> Strings = Gen.OneOfConst(
        @"""([^""\\]|\\.)*""", @"""[^""\n]*""", @"""([^""]|"""")*""", @"""[\p{L} 0-9]*""", @"""([^""\\\x00-\x1F]|\\[""\\n])*""");

    public static Gen<RandomGrammar> Any { get; } = Gen.Select(
        Gen.Frequency((3, Names), (1, Strings)), Blanks, Others.Array[0, 5], Keywords.Array[0, 25], Operators.Array[0, 15],
            Gen.Int[0, 11].Array[4], Assemble);

    public static Gen<string> LongText(this RandomGrammar grammar) => Gen.Select(
        Gen.Frequency(
            (12, grammar.Word),
            (1, grammar.Word.Select(word => word.ToUpperInvariant())),
            (1, grammar.Word.Select(word => word.Replace('k', '\u212A'))),
            (1, grammar.Word.Select(word => word[..^1])),
            (2, grammar.Word.Array[0, 3].Select(words => $"\"{string.Join(' ', words)}\"")),
            (1, Gen.Select(Gen.Char["a =1\u0436\u4E2D"], Gen.Frequency((9, Gen.Int[14, 70]), (1, Gen.Int[240, 270])), (c, count) =>
            new string(c, count)))),
        Gen.OneOfConst("", "", " ", " ", " ", "\t ", "\n", "\r\n"),
        (word, gap) => word + gap).Array[0, 60].Select(parts => string.Concat(parts));

    private static RandomGrammar Assemble(string name, RuleSpec blank, RuleSpec[] others, string[] keywords, string[] operators, int[] dice)
    {
        RuleSpec[] rules =
        [
            blank,
            .. dice[3] % 2 == 0 ? [Pattern("", @"\r?\n")] : Array.Empty<RuleSpec>(),
            .. others[..(others.Length / 2)],
            .. keywords.Select((keyword, index) => dice[0] == 0
            ? Pattern("", keyword + @"\b", RegexOptions.IgnoreCase)
            : Literal("", keyword, ignoreCase: dice[0] < 4 || (dice[0] == 4 && index % 2 == 0))),
            Pattern("", name),
            .. others[(others.Length / 2)..],
            .. operators.Select(text => Literal("", text)),
        ];
        var spec = new GrammarSpec([.. rules.Select((rule, index) => rule with { Kind = $"Kind{index}" })])
        {
            Policy = dice[1] < 2 ? MatchPolicy.First : MatchPolicy.Longest,
            Unmatched = dice[2] switch { 0 => UnmatchedText.Throw, 1 => UnmatchedText.Skip, _ => UnmatchedText.Yield },
            HasEnd = dice[3] < 4,
        };
        return new(spec, Gen.OneOf(Gen.OneOfConst([.. keywords, "abc"]), Gen.OneOfConst([.. operators, "+"]), Filler));
    }
}
