using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Analysis;

/// <summary>Turns the character classes and paths of a DFA into example characters and texts.</summary>
/// <remarks>The DFA of <c>[a-z]+[0-9]</c> gets 'a' and '0' for those two classes, so the witness of its final state is "a0".</remarks>
internal static class Witnesses
{
    /// <summary>
    /// A member of each class, the most readable first. Some classes have none: a class is ranges narrowed by Unicode
    /// categories, and no character is both 'é' and a digit.
    /// </summary>
    public static List<(int Column, char Member)> MembersOf(Dfa dfa, Budget budget)
    {
        var members = new List<(int Column, char Member)>();
        for (int column = 0; column < dfa.Boundary; column++)
        {
            if (MemberOf(dfa.Classes[column].Intersect(CharSet.Any), budget) is char member)
                members.Add((column, member));
        }

        return [.. members.OrderBy(pair => Samples.Rank(pair.Member))];
    }

    /// <summary>A breadth-first walk that yields each state with the shortest and plainest text that leads to it.</summary>
    public static IEnumerable<(TState State, Func<string> Text)> Walk<TState>(
        TState start, List<(int Column, char Member)> members, Func<TState, int, TState?> step, Budget budget)
        where TState : struct
    {
        var seen = new HashSet<TState> { start };
        var visits = new List<(TState State, int Parent, char Last)> { (start, -1, default) };
        for (int i = 0; i < visits.Count; i++)
        {
            int index = i;
            yield return (visits[i].State, () => TextOf(index));
            budget.Spend(members.Count);
            foreach (var (column, member) in members)
            {
                // A lexer passes over a leading byte-order mark, so no example may start with one.
                if (i == 0 && member == '\uFEFF')
                    continue;
                if (step(visits[i].State, column) is { } next && seen.Add(next))
                    visits.Add((next, i, member));
            }
        }

        string TextOf(int index)
        {
            var reversed = new Stack<char>();
            for (; index > 0; index = visits[index].Parent)
                reversed.Push(visits[index].Last);
            return new([.. reversed]);
        }
    }

    private static char? MemberOf(CharSet set, Budget budget)
    {
        char sample = Samples.Of(set);
        if (set.Contains(sample))
            return sample;

        foreach (var range in set.Ranges)
        {
            for (int c = range.First; c <= range.Last; c++)
            {
                budget.Spend(1);
                if (range.Admits((char)c))
                    return (char)c;
            }
        }

        return null;
    }
}
