using Lexing.Core.Patterns;

namespace Lexing.Generator.Emit;

/// <summary>Writes a set for people to read, as a short character class in printable ASCII.</summary>
internal static class SetNotation
{
    private static readonly (string Name, CharSet Set)[] Common =
        [(@"\w", CharClasses.Word), (@"\d", CharClasses.Digit), (@"\s", CharClasses.Space), (@"\p{L}", CharClasses.Category("L")!)];

    private static readonly (string Name, CharSet Set)[] Named =
        [.. Common, .. CharClasses.CategoryNames.Select(name => ($@"\p{{{name}}}", CharClasses.Category(name)!))];

    public static string Of(CharSet set) => set.Equals(CharSet.Any) ? "any"
        : Spellings(set, "").Concat(Spellings(set.Complement(), "^")).OrderBy(spelling => spelling.Length).First();

    private static IEnumerable<string> Spellings(CharSet set, string negation)
    {
        yield return $"[{negation}{Items(set)}]";
        if (negation.Length > 0 || IsPlain(set))
            yield break;
        foreach (var (name, common) in Common.Where(common => set.Overlaps(common.Set) && !set.Covers(common.Set)))
            yield return $"[{name}{Items(set.Except(common))}-[{Items(common.Except(set))}]]";
    }

    private static string Items(CharSet set)
    {
        var (names, rest) = ("", set);
        foreach (var (name, named) in Named)
        {
            if (!IsPlain(rest) && !IsPlain(named) && rest.Overlaps(named) && set.Covers(named))
                (names, rest) = (names + name, rest.Except(named));
        }

        return names + string.Concat(rest.Ranges.Select(Item));
    }

    private static bool IsPlain(CharSet set) => set.Ranges.All(range => range.IsWhole);

    private static string Item(CharRange range)
    {
        string span = range.First == range.Last ? Character(range.First)
            : Character(range.First) + (range.Last > range.First + 1 ? "-" : "") + Character(range.Last);
        var categories = CharClasses.CategoryNames.Where((_, category) => ((range.Categories >> category) & 1) != 0);
        return range.IsWhole ? span : $"({string.Join(" ", categories)} in {span})";
    }

    private static string Character(int c) => (c is '\\' or '[' or ']' or '^' or '-' ? "\\" : "") + Literals.Comment(((char)c).ToString());
}
