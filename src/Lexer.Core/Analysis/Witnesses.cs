using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Analysis;

/// <summary>Turns the character classes and paths of a DFA into example characters and texts.</summary>
internal static class Witnesses
{
    /// <summary>
    /// A member of each class, plainest first. A class is a range and Unicode categories, so it can be empty, as "é if it is a digit" is.
    /// </summary>
    public static List<(int Column, char Member)> MembersOf(Dfa dfa, Budget budget)
    {
        var members = new List<(int Column, char Member)>();
        for (int column = 0; column < dfa.Boundary; column++)
        {
            if (MemberOf(dfa.Classes[column], budget) is char member)
                members.Add((column, member));
        }

        return [.. members.OrderBy(pair => Samples.Oddness(pair.Member))];
    }

    /// <summary>A breadth-first walk that yields each state with the shortest and plainest text that leads to it.</summary>
    public static IEnumerable<(TState State, Func<string> Text)> Walk<TState>(
        TState start, List<(int Column, char Member)> members, Func<TState, int, TState?> step, Budget budget)
        where TState : struct
    {
        var seen = new HashSet<TState> { start };
        var trail = new List<(TState State, int Parent, char Last)> { (start, -1, default) };
        for (int i = 0; i < trail.Count; i++)
        {
            int index = i;
            yield return (trail[i].State, () => TextOf(index));
            budget.Spend(members.Count);
            foreach (var (column, member) in members)
            {
                // A text cannot start with a byte-order mark.
                if (step(trail[i].State, column) is { } next && (i > 0 || member != '\uFEFF') && seen.Add(next))
                    trail.Add((next, i, member));
            }
        }

        string TextOf(int index)
        {
            var reversed = new Stack<char>();
            for (; index > 0; index = trail[index].Parent)
                reversed.Push(trail[index].Last);
            return new([.. reversed]);
        }
    }

    private static char? MemberOf(CharSet set, Budget budget)
    {
        if (Samples.Of(set) is var sample && set.Contains(sample))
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
