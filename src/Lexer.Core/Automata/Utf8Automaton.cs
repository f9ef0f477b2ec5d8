using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>
/// Turns an automaton over UTF-16 units into one over code points, which is what UTF-8 yields. A code point
/// beyond U+FFFF takes the two steps of its surrogates at once. UTF-8 has no surrogates, so they stand for invalid
/// bytes, which no rule consumes and which look like U+FFFD to a rule that peeks at them.
/// </summary>
internal static class Utf8Automaton
{
    public const int Invalid = 0xD800;

    public static Dfa From(Dfa dfa)
    {
        int replacement = Array.FindIndex(dfa.Classes, set => set.Contains('\uFFFD'));
        List<(CharSet Set, Func<int, Edge> EdgeOf, int Behind)> columns =
        [
            .. Enumerable.Range(0, dfa.Boundary)
                .Select(column => Column(dfa.Classes[column].Except(CharSet.Surrogates), state => dfa.Edges[state][column], column))
                .Where(column => !column.Item1.IsEmpty),
            Column(CharSet.Surrogates, state => dfa.Edges[state][replacement] with { Target = Dfa.Dead }, replacement),
            .. Pairs(dfa).Select(pair => Column(CodePoints(dfa.Classes[pair.High], dfa.Classes[pair.Low]), state => Across(dfa, state, pair.High, pair.Low), pair.Low)),
            Column(CharSet.Empty, state => dfa.Edges[state][dfa.Boundary], dfa.Boundary),
        ];
        return new(
            [.. columns.Take(columns.Count - 1).Select(column => column.Set)],
            [.. Enumerable.Range(0, dfa.Edges.Length).Select(state => columns.Select(column => column.EdgeOf(state)).ToArray())],
            [.. dfa.Starts.Select(starts => columns.Select(column => starts[column.Behind]).ToArray())]);

        static (CharSet, Func<int, Edge>, int) Column(CharSet set, Func<int, Edge> edgeOf, int behind) => (set, edgeOf, behind);
    }

    /// <summary>The rules whose token can end between the two halves of a character.</summary>
    public static IEnumerable<int> SplittingRules(Dfa dfa)
    {
        var (wholeCharacters, pairs) = (From(dfa), Pairs(dfa).ToList());
        return (
            from state in Enumerable.Range(0, dfa.Starts.Length).SelectMany(wholeCharacters.Reachable)
            from pair in pairs
            let second = dfa.Edges[dfa.Edges[state][pair.High].Target][pair.Low]
            where second.Accepts && !dfa.Edges[second.Target].All(edge => edge.Accepts)
            select second.Accept).Distinct();
    }

    private static Edge Across(Dfa dfa, int state, int high, int low) =>
        dfa.Edges[state][high] with { Target = dfa.Edges[dfa.Edges[state][high].Target][low].Target };

    private static IEnumerable<(int High, int Low)> Pairs(Dfa dfa)
    {
        var lows = Overlapping(CharSet.Range(0xDC00, 0xDFFF)).ToList();
        return Overlapping(CharSet.Range(0xD800, 0xDBFF)).SelectMany(high => lows.Select(low => (high, low)));

        IEnumerable<int> Overlapping(CharSet half) => Enumerable.Range(0, dfa.Boundary).Where(column => dfa.Classes[column].Overlaps(half));
    }

    private static CharSet CodePoints(CharSet highs, CharSet lows)
    {
        var lowRanges = lows.Intersect(CharSet.Range(0xDC00, 0xDFFF)).Ranges;
        return CharSet.FromAscending(
            from range in highs.Intersect(CharSet.Range(0xD800, 0xDBFF)).Ranges
            from high in Enumerable.Range(range.First, range.Last - range.First + 1)
            from low in lowRanges
            select low with { First = char.ConvertToUtf32((char)high, (char)low.First), Last = char.ConvertToUtf32((char)high, (char)low.Last) });
    }
}
