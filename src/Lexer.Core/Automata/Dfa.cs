using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>
/// What a state does on seeing the next character: it accepts the text before that character for rule
/// <paramref name="Accept"/>, if any, and then consumes it and goes to <paramref name="Target"/>, unless that is dead.
/// Accepting on edges and not in states is what lets a rule look one character ahead.
/// After a longer lookahead, the match ends earlier, at one of the <paramref name="Marks"/>.
/// </summary>
internal readonly record struct Edge(int Target, int Accept, Marks Marks = default)
{
    public bool IsLive => Target != Dfa.Dead;

    public bool Accepts => Accept != Dfa.NoRule;

    /// <summary>Whether it accepts a match that ends just before its character.</summary>
    public bool AcceptsHere => Accepts && Marks.Accepted == 0;
}

/// <summary>A deterministic automaton. A run ends at a dead edge, and its match is the last one that it accepted.</summary>
/// <remarks>An entry is a set of rules that compete, such as those of one mode. Each entry has its own start states.</remarks>
/// <param name="Classes">The characters of each column. One more column, <see cref="Boundary"/>, follows them.</param>
/// <param name="Edges">By state, then by column.</param>
/// <param name="Starts">The first state, by entry and then by the column of the character before the token.</param>
internal sealed record Dfa(CharSet[] Classes, Edge[][] Edges, int[][] Starts)
{
    public const int Dead = 0;
    public const int NoRule = -1;

    /// <summary>Whether it reads a surrogate pair of UTF-16 as one character.</summary>
    public bool JoinsSurrogates { get; init; }

    /// <summary>By rule, whether its match can end before the edge that accepts it. It stops at the last rule that can.</summary>
    public bool[] EndsAtMark { get; init; } = [];

    /// <summary>The column for no character: the end of the text ahead, or its start behind.</summary>
    public int Boundary => Classes.Length;

    /// <summary>The first state of an entry where no character comes before the token.</summary>
    public int StartOfText(int entry) => Starts[entry][Boundary];

    public int ColumnOf(int c) => Array.FindIndex(Classes, set => set.Contains(c));

    /// <summary>The length of the first entry's match, or -1 if it has none. This is for short examples, and is slow.</summary>
    public int MatchLength(string text, int start)
    {
        Span<int> marks = stackalloc int[Marks.Capacity];
        int length = -1;
        int before = IsPairAt(start - 2) ? start - 2 : start - 1;
        for (int position = start, state = Starts[0][ColumnAt(before, start)]; state != Dead; position += IsPairAt(position) ? 2 : 1)
        {
            var edge = Edges[state][ColumnAt(position, text.Length)];
            marks[0] = position;
            if (edge.Accepts)
                length = marks[edge.Marks.Accepted] - start;
            edge.Marks.Apply(marks);
            state = edge.Target;
        }

        return length;

        bool IsPairAt(int index) => JoinsSurrogates && index >= 0 && index < text.Length && char.IsSurrogatePair(text, index);

        int ColumnAt(int index, int end)
        {
            if (index < 0 || index == end)
                return Boundary;
            return ColumnOf(index + 1 < end && IsPairAt(index) ? char.ConvertToUtf32(text, index) : text[index]);
        }
    }

    /// <summary>Whether a state has a match whatever follows, and even if nothing does.</summary>
    public bool AlwaysAccepts(int state)
    {
        foreach (var edge in Edges[state])
        {
            if (edge.Accept == NoRule)
                return false;
        }

        return true;
    }

    /// <summary>The live states that an entry leads to, nearest first.</summary>
    public List<int> Reachable(int entry)
    {
        var seen = new bool[Edges.Length];
        var states = new List<int>();
        seen[Dead] = true;
        foreach (int start in Starts[entry])
            Visit(start);
        for (int i = 0; i < states.Count; i++)
        {
            foreach (var edge in Edges[states[i]])
                Visit(edge.Target);
        }

        return states;

        void Visit(int state)
        {
            if (!seen[state])
                states.Add(state);
            seen[state] = true;
        }
    }
}
