using CsCheck;
using Lexing.Tests.PropertyTests;

namespace Lexing.Tests.Regexes;

/// <summary>Random patterns over three letters whose paths depend on their groups: backreferences, conditionals and balancing.</summary>
internal static class StatefulPatterns
{
    private static readonly Gen<string> Leaf =
        Gen.OneOfConst("a", "a", "b", "c", "[ab]", ".", "a*", "b+", ".*?", "c?", "[bc]{1,2}?", @"\1", @"\2", @"\k<a>", @"\k<b>", "$");

    private static readonly Gen<string> Opening =
        Gen.OneOfConst("(?<2>", "(?<a>", "(?<b>", "(?<-a>", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?n:");

    private static readonly Gen<string> Condition = Gen.OneOfConst("a", "b", "1", "c", "?=b", "?<!a", "a.");

    // Each iteration takes a character, since .NET's own engines disagree on loops whose body can be empty.
    private static readonly Gen<string> LoopEnd = Gen.OneOfConst(".)*", "a)+", "[ab])*?", ".){1,2}", "b)?", ".){2,}?");

    // A balancing group captures only after the group that it balances: elsewhere Regex itself can crash.
    public static readonly Gen<Piece> Any = Gen.Select(
        Gen.OneOfConst("(?<a>.)(?<b>b)?", "(?<a>a)*(b?)(?<b>c)?", "(?<b>.)?(?<1>a)?(?<a>.+?)", "(.)(?<a>.)+?[ab]*(?<b-a>.)"),
        Sequence(2),
        (groups, rest) => new Piece(groups + rest, Gen.String[Gen.Char["aabbc"], 2, 8]));

    private static Gen<string> Sequence(int depth) => Element(depth).Array[1, 2].Select(parts => string.Concat(parts));

    private static Gen<string> Element(int depth)
    {
        if (depth == 0)
            return Leaf;

        var inner = Sequence(depth - 1);
        return Gen.Frequency(
            (2, Leaf),
            (4, Opening.Select(inner, (opening, body) => $"{opening}{body})")),
            (1, inner.Select(inner, (first, second) => $"(?:{first}|{second})")),
            (1, inner.Select(LoopEnd, (body, end) => $"(?:{body}{end}")),
            (2, Condition.Select(inner, inner, (condition, yes, no) => $"(?({condition})(?:{yes})|(?:{no}))")));
    }
}
