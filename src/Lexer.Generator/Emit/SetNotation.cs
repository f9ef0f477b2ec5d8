using Lexing.Core.Patterns;

namespace Lexing.Generator.Emit;

/// <summary>Writes a set for people to read, as a short character class in printable ASCII.</summary>
/// <remarks>It tries several spellings and takes the shortest, so the word characters other than 'x' are <c>[\w-[x]]</c>.</remarks>
internal static class SetNotation
{
    private static readonly (string Name, CharSet Set)[] Common =
        [(@"\w", CharClasses.Word), (@"\d", CharClasses.Digit), (@"\s", CharClasses.Space), (@"\p{L}", CharClasses.Category("L")!)];

    private static readonly (string Name, CharSet Set)[] Named =
        [.. Common, .. CharClasses.CategoryNames.Select(name => ($@"\p{{{name}}}", CharClasses.Category(name)!))];

    public static string Of(CharSet set)
    {
        var universe = set.HasSupplementary ? CharSet.AnyCodePoint : CharSet.Any;
        if (set.Equals(universe))
            return "any";
        string[] spellings = [$"[{Items(set)}]", .. Subtractions(set), $"[^{Items(universe.Except(set))}]"];
        return spellings.OrderBy(spelling => spelling.Length).First();
    }

    private static IEnumerable<string> Subtractions(CharSet set)
    {
        if (!HasCategories(set))
            yield break;
        foreach (var (name, common) in Like(set, Common).Where(common => set.Overlaps(common.Set) && !set.Covers(common.Set)))
            yield return $"[{name}{Items(set.Except(common))}-[{Items(common.Except(set))}]]";
    }

    private static string Items(CharSet set)
    {
        string names = "";
        var rest = set;
        foreach (var (name, named) in Like(set, Named))
        {
            if (HasCategories(rest) && HasCategories(named) && rest.Overlaps(named) && set.Covers(named))
            {
                names += name;
                rest = rest.Except(named);
            }
        }

        return names + string.Concat(rest.Ranges.Select(WholeIfCovered).Select(Item));

        CharRange WholeIfCovered(CharRange range) =>
            set.Covers(CharSet.Range(range.First, range.Last)) ? range with { Categories = CharSet.AllCategories } : range;
    }

    /// <summary>Named sets over code points for a set that is, and otherwise over UTF-16 units.</summary>
    private static IEnumerable<(string Name, CharSet Set)> Like(CharSet set, (string Name, CharSet Set)[] named) =>
        set.HasSupplementary ? named.Select(each => (each.Name, each.Set.OverCodePoints())) : named;

    private static bool HasCategories(CharSet set) => set.Ranges.Any(range => !range.IsWhole);

    private static string Item(CharRange range)
    {
        string span = (range.Last - range.First) switch
        {
            0 => Character(range.First),
            1 => Character(range.First) + Character(range.Last),
            _ => $"{Character(range.First)}-{Character(range.Last)}",
        };
        var categories = CharClasses.CategoryNames.Where((_, category) => ((range.Categories >> category) & 1) != 0);
        return range.IsWhole ? span : $"({string.Join(" ", categories)} in {span})";
    }

    private static string Character(int c)
    {
        if (c > char.MaxValue)
            return $@"\u{{{c:X}}}";
        string text = Literals.Comment(((char)c).ToString());
        return c is '\\' or '[' or ']' or '^' or '-' ? "\\" + text : text;
    }
}
