using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>The fewest and the most UTF-16 units that an element matches.</summary>
internal readonly record struct Length(long Min, long Max)
{
    private const long Unbounded = int.MaxValue;

    /// <summary>The length, if every match has the same.</summary>
    public int? Fixed => Min == Max && Max < Unbounded ? (int)Min : null;

    public static Length Of(Element element, Definitions definitions)
    {
        return element switch
        {
            Literal literal => new(literal.Text.Length, literal.Text.Length),
            CharacterSet { IsNegated: false, Properties: [] } set when set.Ranges.All(range => range.Last <= char.MaxValue) => new(1, 1),
            Reference reference => definitions.Resolve(reference).Length,
            Sequence => element.Items.Select(Inner).Aggregate(new Length(0, 0), (a, b) => Bounded(a.Min + b.Min, a.Max + b.Max)),
            Choice => element.Alternatives.Select(Inner)
                .Aggregate(new Length(Unbounded, 0), (a, b) => new(Math.Min(a.Min, b.Min), Math.Max(a.Max, b.Max))),
            Repeat repeat => Inner(repeat.Body).Times(repeat.Quantifier == '+' ? 1 : 0, repeat.Quantifier == '?' ? 1 : Unbounded),
            Counted counted => Inner(counted.Body).Times(counted.Min, counted.Max ?? Unbounded),
            _ => new(1, 2),
        };

        Length Inner(Element part) => Of(part, definitions);
    }

    private Length Times(long min, long max) => Bounded(Min * min, Max * max);

    private static Length Bounded(long min, long max) => new(Math.Min(min, Unbounded), Math.Min(max, Unbounded));
}
