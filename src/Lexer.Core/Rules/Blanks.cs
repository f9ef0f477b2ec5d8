using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

internal static class Blanks
{
    private const int MaxStates = 16;

    /// <summary>
    /// The characters that can be passed over before any match is tried: whatever precedes and follows, each starts
    /// a skipped token that has only such characters. Null if there are none.
    /// </summary>
    public static CharSet? Find(RuleBook book, Dfa? dfa, int mode)
    {
        if (dfa is null)
            return null;

        var contested = book.Contested(mode);
        var starts = dfa.Starts[mode].Distinct().Select(state => dfa.Edges[state]).ToList();
        var takenByState = new Dictionary<int, List<int>?>();

        // What each first character's tokens can go on with.
        var taken = Enumerable.Range(0, dfa.Boundary)
            .Select(column => (Column: column, Takes: starts.ConvertAll(start => TakenFrom(start[column].Target))))
            .Where(each => each.Takes.TrueForAll(takes => takes is not null) && IsPossible(each.Column) && !dfa.Classes[each.Column].Overlaps(contested))
            .ToDictionary(each => each.Column, each => each.Takes.SelectMany(takes => takes!).ToList());
        while (taken.Where(pair => !pair.Value.TrueForAll(taken.ContainsKey)).Select(pair => pair.Key).ToList() is [_, ..] unfit)
            unfit.ForEach(column => taken.Remove(column));
        return taken.Count == 0 ? null : CharSet.UnionOf(taken.Keys.Select(column => dfa.Classes[column]));

        bool IsPossible(int column) => !CharClasses.IsImpossibleSpace(dfa.Classes[column]);

        // Null unless every state from this one on is a skipped token, whatever follows.
        List<int>? TakenFrom(int first)
        {
            if (takenByState.TryGetValue(first, out var known))
                return known;

            var (seen, columns) = (new HashSet<int> { first }, new HashSet<int>());
            for (var pending = new Stack<int>(seen); pending.Count > 0;)
            {
                var edges = dfa.Edges[pending.Pop()];
                if (seen.Count > MaxStates || !edges.All(edge => edge.Accepts && book.Rules[edge.Accept].Spec.IsOnlySkipped))
                    return takenByState[first] = null;
                foreach (int column in Enumerable.Range(0, dfa.Boundary).Where(column => edges[column].IsLive))
                {
                    columns.Add(column);
                    if (seen.Add(edges[column].Target))
                        pending.Push(edges[column].Target);
                }
            }

            return takenByState[first] = [.. columns.Where(IsPossible)];
        }
    }
}
