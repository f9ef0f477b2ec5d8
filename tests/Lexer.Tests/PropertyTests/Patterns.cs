using CsCheck;
using static Lexing.Tests.PropertyTests.Characters;

namespace Lexing.Tests.PropertyTests;

/// <summary>Random patterns.</summary>
internal static class Patterns
{
    private static readonly Gen<Piece> Atom = Gen.OneOf(Characters.Single, Set);

    private static readonly Gen<Piece> Anchor =
        Gen.OneOfConst(@"\b", @"\b", @"\B", "^", "(?m:^)", "(?m:$)", "$", @"\A", @"\z", @"\Z", @"\G").Select(Piece.Assertion);

    /// <summary>What a lookaround of one character may hold besides a set.</summary>
    private static readonly Gen<Piece> OneCharacter = Gen.OneOf(Atom, Atom, Anchor).Array[1, 2].Select(Piece.Choice);

    private static readonly Gen<(string Text, int Least, int Most)> Quantifier = Gen
        .OneOfConst(("*", 0, 3), ("*", 0, 3), ("+", 1, 3), ("+", 1, 3), ("?", 0, 1), ("{2}", 2, 2), ("{0,2}", 0, 2), ("{1,3}", 1, 3),
            ("{2,}", 2, 4))
        .Select(Gen.OneOfConst("", "", "?"), (count, lazy) => (count.Item1 + lazy, count.Item2, count.Item3));

    private static readonly Gen<string> GroupOpening =
        Gen.OneOfConst("(", "(?:", "(?<name>", "(?i:", "(?i:", "(?-i:", "(?s:", "(?m:", "(?n:", "(?is-m:", "(?>", "((?i)", "((?#note)");

    /// <summary>Anything goes, so backtracking may be exponential: for short texts only.</summary>
    public static readonly Gen<Piece> Tangled = Gen.Frequency(
        (10, Sequence(2)),
        (3, Alternation(1).Select(choice => choice with { Pattern = choice.Pattern["(?:".Length..^1] })),
        (1, Sequence(1).Select(piece => piece with { Pattern = "(?i)" + piece.Pattern })),
        (1, Commented()),
        (1, Backreference()));

    /// <summary>The shapes of real tokens, around a loop that can run long. None backtracks much.</summary>
    public static readonly Gen<Piece> Run = Gen.Select(Set, Atom, Atom, Gen.Int[0, 15], (set, open, close, shape) =>
    {
        var (star, plus, lazy) = (set.Repeat("*", 0, 40), set.Repeat("+", 1, 40), set.Repeat("*?", 0, 40));
        var escape = Piece.Sequence([Plain("\\"), SetOf(".")]);
        return Piece.Sequence(shape switch
        {
            0 or 1 => [plus],
            2 or 3 => [open, star],
            4 => [open, star, close],
            5 => [open, lazy, close],
            6 => [Plain("/*"), SetOf(@"[\s\S]").Repeat("*?", 0, 40), Plain("*/")],
            7 => [Plain("\""), Piece.Choice(SetOf(@"[^""\\]"), escape).Repeat("*", 0, 30), Plain("\"")],
            8 => [plus, Piece.Assertion(@"\b")],
            9 => [plus, Piece.Assertion($"(?!{close.Pattern})")],
            10 => [open, set.Repeat("{3,35}", 3, 37)],
            11 => [plus, Piece.Assertion($@"(?=\s*{close.Pattern})")],
            12 => [open, Piece.Assertion($"(?!{star.Pattern}{close.Pattern})")],
            13 => [open, Piece.Sequence([Piece.Assertion($"(?!{close.Pattern}{{2}})"), set]).Group("(?:").Repeat("*", 0, 40), close, close],
            14 => [open, lazy, Piece.Assertion($"(?={close.Pattern}|$)")],
            _ => [plus, Piece.Sequence([close, open]).Group("(").Repeat("?", 0, 1)],
        });
    });

    public static readonly Gen<Piece> Short = Sequence(0);

    /// <summary>Named groups in a row, in loops, in alternatives and within each other.</summary>
    public static readonly Gen<Piece> Capturing = Gen
        .Frequency(
            (3, Named(Sequence(1))),
            (2, Loop(Named(Short).Where(body => !body.CanBeEmpty))),
            (2, Loop(Named(Short).Array[2].Select(Piece.Choice).Where(body => !body.CanBeEmpty))),
            (1, Named(Named(Short).Array[2].Select(pieces => Piece.Sequence(pieces)))),
            (1, Lookaround(Named(Atom))),
            (1, Backreference()),
            (2, Element(0)))
        .Array[1, 3].Select(pieces => Piece.Sequence(pieces));

    private static Gen<Piece> Named(Gen<Piece> body) =>
        body.Select(Gen.OneOfConst("(?<a>", "(?<b>", "(?'a'"), (piece, opening) => piece.Group(opening));

    private static Gen<Piece> Sequence(int depth) => Element(depth).Array[1, 3].Select(pieces => Piece.Sequence(pieces));

    private static Gen<Piece> Alternation(int depth) => Gen.Frequency(
        (4, Sequence(depth).Array[2, 3].Select(Piece.Choice)),
        (1, Sequence(depth).Select(Atom, (head, tail) => Piece.Choice(head, Piece.Sequence([head, tail])))),
        (1, Sequence(depth).Select(Atom, (head, tail) => Piece.Choice(Piece.Sequence([head, tail]), head))));

    private static Gen<Piece> Element(int depth)
    {
        var flat = Gen.Frequency((10, Atom), (8, Loop(Atom)), (1, Anchor), (1, Lookaround(Gen.OneOf(Atom, OneCharacter))));
        if (depth == 0)
        {
            return flat;
        }

        var inner = Sequence(depth - 1);
        var group = Gen.OneOf(Alternation(depth - 1), inner.Select(GroupOpening, (piece, opening) => piece.Group(opening)));

        // .NET's own interpreter and generated code now and then disagree on loops whose body can be empty.
        return Gen.Frequency((20, flat), (6, group), (6, Loop(group.Where(body => !body.CanBeEmpty))), (3, Lookaround(inner)));
    }

    private static Gen<Piece> Loop(Gen<Piece> body) =>
        body.Select(Quantifier, (piece, count) => piece.Repeat(count.Text, count.Least, count.Most));

    private static Gen<Piece> Lookaround(Gen<Piece> body) =>
        body.Select(Gen.OneOfConst("(?=", "(?!", "(?<=", "(?<!"), (piece, opening) => Piece.Assertion($"{opening}{piece.Pattern})"));

    private static Gen<Piece> Commented() => Element(1).Array[2, 3].Select(Gen.OneOfConst(" ", "\t# a|b (\n"), (pieces, gap) =>
    {
        var piece = Piece.Sequence(pieces, gap);
        return piece with { Pattern = $"(?x) {piece.Pattern} # to the end )" };
    });

    private static Gen<Piece> Backreference() => Gen.Select(Sequence(0), Element(0), Gen.Bool, (twice, between, named) => new Piece(
        named ? $@"(?<twice>{twice.Pattern}){between.Pattern}\k<twice>" : $@"({twice.Pattern}){between.Pattern}\1",
        twice.Sample.Select(between.Sample, (outer, inner) => outer + inner + outer),
        twice.CanBeEmpty && between.CanBeEmpty));
}
