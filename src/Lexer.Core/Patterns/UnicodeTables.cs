namespace Lexing.Core.Patterns;

/// <summary>The categories of all code points, as this process knows them. Reading them takes milliseconds, and happens once.</summary>
internal static class UnicodeTables
{
    /// <summary>Each run of code points that have one category, with the bit of that category.</summary>
    private static readonly Lazy<CharSet> Runs = new(() => CharSet.FromAscending(Enumerable
        .Range(0, CharSet.AnyCodePoint.Ranges[0].Last + 1)
        .Select(c => new CharRange(c, c, 1u << (int)CharRange.CategoryOf(c)))));

    /// <summary>The same set with its members listed, so that no range depends on a category.</summary>
    public static CharSet Resolve(CharSet set)
    {
        var whole = new CharSet([.. set.Ranges.Where(range => range.IsWhole)]);
        if (whole.Equals(set))
            return set;
        var members = set.Intersect(Runs.Value).Ranges.Select(range => range with { Categories = CharSet.AllCategories });
        return whole.Union(CharSet.FromAscending(members));
    }
}
