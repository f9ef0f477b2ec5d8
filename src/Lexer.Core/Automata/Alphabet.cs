using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>
/// Splits the characters into equivalence classes, so that a DFA needs a column for each class and not for each character.
/// Two characters share a class if they belong to the same sets.
/// </summary>
/// <remarks>
/// The sets 0 = <c>[a-z]</c>, 1 = <c>[0-9a-f]</c> and 2 = <c>x</c> give five classes:
/// <code>
/// interval   others   0-9   a-f    g-w   x      y-z
/// in sets    none     1     0, 1   0     0, 2   0
/// class      0        1     2      3     4      3
/// </code>
/// Where a set such as <c>\d</c> takes only some Unicode categories of an interval, the interval is split by category too.
/// </remarks>
internal sealed class Alphabet
{
    private readonly List<int>[] _classesBySet;

    public Alphabet(IReadOnlyList<CharSet> sets, CharSet universe, Budget budget)
    {
        var memberships = new Interner();
        var rangesByClass = new List<List<CharRange>>();
        var members = new List<int>();
        foreach (var (first, last, covers) in Intervals(sets, universe, budget))
        {
            foreach (uint categories in SplitCategories(covers))
            {
                members.Clear();
                members.AddRange(covers.Where(cover => (cover.Categories & categories) != 0).Select(cover => cover.Set));
                budget.Spend(covers.Count);
                int id = memberships.IdOf(members);
                if (id == rangesByClass.Count)
                    rangesByClass.Add([]);
                rangesByClass[id].Add(new(first, last, categories));
            }
        }

        Classes = [.. rangesByClass.Select(CharSet.FromAscending)];
        _classesBySet = [.. sets.Select(_ => new List<int>())];
        for (int id = 0; id < memberships.Count; id++)
        {
            foreach (int set in memberships[id])
                _classesBySet[set].Add(id);
        }
    }

    public CharSet[] Classes { get; }

    /// <summary>The classes that make up a set, ascending.</summary>
    public List<int> ClassesIn(int set) => _classesBySet[set];

    public bool Contains(int set, int column) => _classesBySet[set].BinarySearch(column) >= 0;

    /// <summary>Cuts the characters at both ends of every range, and lists the sets that cover each interval.</summary>
    private static IEnumerable<(int First, int Last, List<Cover> Covers)> Intervals(
        IReadOnlyList<CharSet> sets, CharSet universe, Budget budget)
    {
        var cutSet = new HashSet<int> { 0, universe.Ranges[0].Last + 1 };
        foreach (var range in sets.SelectMany(set => set.Ranges))
        {
            cutSet.Add(range.First);
            cutSet.Add(range.Last + 1);
        }

        int[] cuts = [.. cutSet];
        Array.Sort(cuts);
        List<Cover>[] covers = [.. cuts.Select(_ => new List<Cover>())];
        for (int set = 0; set < sets.Count; set++)
        {
            foreach (var range in sets[set].Ranges)
            {
                for (int i = Array.BinarySearch(cuts, range.First); cuts[i] <= range.Last; i++)
                {
                    budget.Spend(2);
                    covers[i].Add(new(set, range.Categories));
                }
            }
        }

        for (int i = 0; i + 1 < cuts.Length; i++)
            yield return (cuts[i], cuts[i + 1] - 1, covers[i]);
    }

    /// <summary>Groups the categories so that each set takes all of a group or none of it.</summary>
    private static List<uint> SplitCategories(List<Cover> covers)
    {
        var parts = new List<uint> { CharSet.AllCategories };
        foreach (var (_, categories) in covers)
        {
            for (int i = parts.Count - 1; i >= 0; i--)
            {
                uint inside = parts[i] & categories;
                uint outside = parts[i] & ~categories;
                if (inside != 0 && outside != 0)
                {
                    parts[i] = inside;
                    parts.Add(outside);
                }
            }
        }

        return parts;
    }

    /// <summary>A set that covers an interval, and the categories that it takes there.</summary>
    private readonly record struct Cover(int Set, uint Categories);
}
