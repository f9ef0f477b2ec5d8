using CsCheck;

namespace Lexing.Tests.PropertyTests;

/// <summary>Part of a pattern, with texts that it is likely to match.</summary>
/// <param name="Pattern">Safe to put next to another piece: it has no bare alternation.</param>
/// <param name="Sample">Texts that match, unless an anchor, a lookaround or an option says otherwise.</param>
/// <param name="CanBeEmpty">Whether it may match no text.</param>
internal sealed record Piece(string Pattern, Gen<string> Sample, bool CanBeEmpty = false)
{
    public static Piece Assertion(string pattern) => new(pattern, Gen.Const(""), CanBeEmpty: true);

    public static Piece Sequence(IEnumerable<Piece> pieces, string gap = "") => pieces.Aggregate((left, right) => new(
        left.Pattern + gap + right.Pattern,
        left.Sample.Select(right.Sample, (first, second) => first + second),
        left.CanBeEmpty && right.CanBeEmpty));

    public static Piece Choice(params Piece[] pieces) => new(
        $"(?:{string.Join('|', pieces.Select(piece => piece.Pattern))})",
        Gen.OneOfConst(pieces).SelectMany(piece => piece.Sample),
        pieces.Any(piece => piece.CanBeEmpty));

    public Piece Group(string opening) => this with { Pattern = $"{opening}{Pattern})" };

    /// <summary>Repeats a set or a group. Samples have from <paramref name="least"/> to <paramref name="most"/> turns.</summary>
    public Piece Repeat(string quantifier, int least, int most) =>
        new(Pattern + quantifier, Sample.Array[least, most].Select(turns => string.Concat(turns)), CanBeEmpty || least == 0);
}
