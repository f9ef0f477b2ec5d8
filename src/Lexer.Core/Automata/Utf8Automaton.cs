using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>Turns an automaton over UTF-16 units into one over code points, which is what decoding UTF-8 yields.</summary>
/// <remarks>
/// The states stay and the columns change. A code point beyond U+FFFF takes the two steps of its surrogates at once:
/// <code>
/// over UTF-16        1 --D83D--> 2 --DE80--> 3
/// over code points   1 -------1F680--------> 3
/// </code>
/// UTF-8 has no surrogates, so their column stands for invalid bytes. No rule consumes those, and a lookahead sees them as
/// a U+FFFD that ends the text.
/// </remarks>
internal static class Utf8Automaton
{
    /// <summary>The character that stands for invalid bytes.</summary>
    public const int Invalid = 0xD800;

    public static Dfa From(Dfa dfa)
    {
        List<Column> columns = [.. SingleUnitColumns(dfa), InvalidBytesColumn(dfa), .. SurrogatePairColumns(dfa)];
        CharSet[] classes = [.. columns.Select(column => column.Set)];
        columns.Add(CopyOf(dfa, dfa.Boundary, CharSet.Empty));

        var edges = Enumerable.Range(0, dfa.Edges.Length).Select(state => columns.Select(column => column.EdgeOf(state)).ToArray());
        var starts = dfa.Starts.Select(byColumn => columns.Select(column => byColumn[column.LastUnit]).ToArray());
        return new(classes, [.. edges], [.. starts]) { EndsAtMark = dfa.EndsAtMark };
    }

    /// <summary>The rules whose token can end between the two halves of a character.</summary>
    public static HashSet<int> SplittingRules(Dfa dfa)
    {
        // A match before the low surrogate does no harm if a longer match always follows.
        return [.. EdgesOnLow(dfa).Where(edge => edge.AcceptsHere && !dfa.AlwaysAccepts(edge.Target)).Select(edge => edge.Accept)];
    }

    /// <summary>Whether a match that ends between the two halves of a character can be left waiting for its lookahead.</summary>
    public static bool MarksInsidePair(Dfa dfa) => EdgesOnLow(dfa).Any(edge => edge.Marks.Keeps(0));

    private static IEnumerable<Edge> EdgesOnLow(Dfa dfa)
    {
        var pairs = SurrogatePairs(dfa);
        var states = Enumerable.Range(0, dfa.Starts.Length).SelectMany(From(dfa).Reachable);
        return states.SelectMany(state => pairs.Select(pair => dfa.Edges[dfa.Edges[state][pair.High].Target][pair.Low]));
    }

    private static IEnumerable<Column> SingleUnitColumns(Dfa dfa) => Enumerable.Range(0, dfa.Boundary)
        .Select(column => CopyOf(dfa, column, dfa.Classes[column].Except(CharSet.Surrogates)))
        .Where(column => !column.Set.IsEmpty);

    private static Column CopyOf(Dfa dfa, int column, CharSet set) => new(set, state => dfa.Edges[state][column], column);

    private static Column InvalidBytesColumn(Dfa dfa)
    {
        int replacement = dfa.ColumnOf('\uFFFD');
        return new(CharSet.Surrogates, state => Joined(dfa, state, replacement, dfa.Boundary), replacement);
    }

    private static IEnumerable<Column> SurrogatePairColumns(Dfa dfa)
    {
        foreach (var (high, low) in SurrogatePairs(dfa))
        {
            var set = CodePoints(dfa.Classes[high], dfa.Classes[low]);
            yield return new(set, state => Joined(dfa, state, high, low), low);
        }
    }

    /// <summary>One edge that does what two do in turn, but for any match that ends between them.</summary>
    private static Edge Joined(Dfa dfa, int state, int firstColumn, int secondColumn)
    {
        var first = dfa.Edges[state][firstColumn];
        var second = dfa.Edges[first.Target][secondColumn];
        var (accept, accepted, kept) = (first.Accept, (int)first.Marks.Accepted, 0);
        foreach (int mark in Enumerable.Range(0, Marks.Capacity).Where(first.Marks.Keeps))
        {
            int between = first.Marks.Renumber(mark);
            if (second.Marks.Keeps(between))
                kept |= 1 << mark;
            if (second.Marks.Accepted == between)
                (accept, accepted) = (second.Accept, mark);
        }

        return new(second.Target, accept, new((ushort)kept, (byte)accepted));
    }

    /// <summary>Each column that has a high surrogate, with each column that has a low one.</summary>
    private static List<(int High, int Low)> SurrogatePairs(Dfa dfa)
    {
        if (dfa.JoinsSurrogates)
            return [];

        var lows = ColumnsWith(CharSet.LowSurrogates);
        return [.. ColumnsWith(CharSet.HighSurrogates).SelectMany(high => lows.Select(low => (high, low)))];

        List<int> ColumnsWith(CharSet half) => [.. Enumerable.Range(0, dfa.Boundary).Where(column => dfa.Classes[column].Overlaps(half))];
    }

    private static CharSet CodePoints(CharSet highs, CharSet lows)
    {
        var lowRanges = lows.Intersect(CharSet.LowSurrogates).Ranges;
        return CharSet.FromAscending(
            from range in highs.Intersect(CharSet.HighSurrogates).Ranges
            from high in Enumerable.Range(range.First, range.Last - range.First + 1)
            from low in lowRanges
            select low with { First = Join(high, low.First), Last = Join(high, low.Last) });

        static int Join(int high, int low) => char.ConvertToUtf32((char)high, (char)low);
    }

    /// <summary>A column of the new automaton.</summary>
    /// <param name="Set">Its code points.</param>
    /// <param name="EdgeOf">Its edge from each state.</param>
    /// <param name="LastUnit">The old column that a lookbehind sees after one of these code points.</param>
    private sealed record Column(CharSet Set, Func<int, Edge> EdgeOf, int LastUnit);
}
