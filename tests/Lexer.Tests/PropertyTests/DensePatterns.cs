using CsCheck;
using Lexing.Tests.Reference;

namespace Lexing.Tests.PropertyTests;

/// <summary>
/// Random grammars over a handful of characters, thick with lookarounds and lazy loops, so that these often decide a token.
/// They keep to the syntax of <see cref="ReferencePattern"/>.
/// </summary>
internal sealed class DensePatterns(string[] atoms, string[] characters, bool longest = false, bool codePoints = false)
{
    private static readonly string[] NarrowAtoms = ["a", "a", "b", "b", "c", "[ab]", "[^a]", ".", @"\n", @"\w", @"[\s\S]"];
    private static readonly string[] NarrowCharacters = ["a", "a", "a", "b", "b", "c", "\n", " "];

    private static readonly string[] WideAtoms =
    [
        "a", ".", "[^a]", @"\w", @"\W", @"\d", @"\p{L}", @"\P{L}", @"\p{Cs}", @"\S", "\U0001F600", @"\u{1F600}", "[\U0001F600-\U0001F64F]",
        @"[^\u{1F601}-\u{10FFFF}]", @"[a\u{10400}]", @"[\u{0}-\u{FFFF}]", @"[^\d\p{So}]", @"[\u{D800}-\u{DBFF}]",
    ];

    // Two faces that share a high surrogate, a letter and a digit beyond U+FFFF, and lone halves that may meet.
    private static readonly string[] WideCharacters =
        ["a", "a", " ", "\n", "\u00E9", "\U0001F600", "\U0001F600", "\U0001F601", "\U00010400", "\U0001D7CE", "\uD83D", "\uDE00"];

    public static readonly DensePatterns Lookaheads = new(NarrowAtoms, NarrowCharacters);
    public static readonly DensePatterns Longest = new(NarrowAtoms, NarrowCharacters, longest: true);
    public static readonly DensePatterns CodePoints = new(WideAtoms, WideCharacters, codePoints: true);
    public static readonly DensePatterns Both = new(WideAtoms, WideCharacters, longest: true, codePoints: true);

    private static readonly Gen<string> Quantifier = Gen.OneOfConst("*", "*", "+", "+", "?", "{1,2}", "*?", "*?", "+?", "??");

    private Gen<string> Atom => Gen.OneOfConst(atoms);

    public Gen<GrammarSpec> Grammar => Gen.Select(
        Rule.Array[1, 3],
        Gen.FrequencyConst((2, MatchPolicy.Longest), (1, MatchPolicy.First)),
        Gen.FrequencyConst((3, UnmatchedText.Yield), (1, UnmatchedText.Skip)),
        (rules, policy, unmatched) => new GrammarSpec([.. rules.Select((rule, index) => rule with { Kind = $"Kind{index}" })])
        {
            Policy = policy,
            Unmatched = unmatched,
            CodePoints = codePoints,
        });

    /// <summary>Some rules of a grammar have the option Longest. Only a rule without it may need its regex.</summary>
    private Gen<RuleSpec> Rule => Gen.Int[0, 7].SelectMany(dice =>
    {
        var pattern = dice == 0 && codePoints ? NeedingRegex : Alternation(depth: 1, mayCapture: true);
        return pattern.Select(text => RuleSpec.Pattern("", text, skip: dice == 7) with { Longest = longest && dice > 1 });
    });

    // \w and \d take no lone surrogate, whose copy could be half of a pair.
    private Gen<string> NeedingRegex => Gen.OneOf(
        Gen.OneOfConst(@"\w", @"\p{So}", @"\d+").Select(Element(0, false), (twice, between) => $@"(?<x>{twice}){between}\k<x>"),
        Gen.Select(Atom, Atom, Sequence(0, false), (first, second, rest) => $"(?<={first}{second}){rest}"));

    public Gen<string> Text(int maxLength) => Gen.OneOfConst(characters).Array[0, maxLength].Select(parts => string.Concat(parts));

    private Gen<string> Alternation(int depth, bool mayCapture) => Gen.FrequencyConst((2, 1), (2, 2), (1, 3))
        .SelectMany(count => Sequence(depth, mayCapture).Array[count])
        .Select(alternatives => string.Join('|', alternatives));

    /// <summary>It always takes a character, so that it can be the body of a loop.</summary>
    private Gen<string> Sequence(int depth, bool mayCapture) => Gen.Select(
        Element(depth, mayCapture).Array[0, 1],
        Atom,
        Element(depth, mayCapture).Array[0, 2],
        (before, atom, after) => string.Concat([.. before, atom, .. after]));

    private Gen<string> Element(int depth, bool mayCapture)
    {
        var anchor = Gen.OneOfConst("$", "$", "^", @"\z", codePoints ? @"\b" : "$", codePoints ? @"\B" : "^");
        var behind = Gen.Select(Gen.OneOfConst("(?<=", "(?<!"), Gen.OneOf(Atom, anchor), Atom, (head, one, two) => $"{head}{one}|{two})");
        var flat = Gen.Frequency((3, Atom), (8, Atom.Select(Quantifier, string.Concat)), (1, anchor), (1, behind));
        if (depth == 0)
        {
            return flat;
        }

        var opening = mayCapture ? Gen.OneOfConst("(?:", "(?<x>") : Gen.Const("(?:");
        var group = opening.Select(Alternation(depth - 1, mayCapture: false), (head, body) => $"{head}{body})");
        var ahead = Gen.OneOfConst("(?=", "(?!").Select(Alternation(depth - 1, mayCapture: false), (head, body) => $"{head}{body})");
        var nested = Gen.Select(Gen.OneOfConst("(?=", "(?!"), flat, ahead, (head, before, inner) => $"{head}{before}{inner})");
        var tempered = Gen.Select(ahead, Atom, Quantifier, (test, atom, quantifier) => $"(?:{test}{atom}){quantifier}");
        return Gen.Frequency((6, flat), (2, group), (2, group.Select(Quantifier, string.Concat)), (4, ahead), (1, nested), (2, tempered));
    }
}
