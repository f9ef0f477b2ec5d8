using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Analysis;

/// <summary>Compares two patterns, by one DFA with an entry for each.</summary>
internal sealed class PatternPair(Node first, Node second, Budget budget)
{
    private const int First = 0, Second = 1;

    private readonly Dfa _dfa = Determinizer.Build([[new(0, first)], [new(0, second)]], firstRuleWins: false, budget);

    private List<(int Column, char Member)> Members => field ??= Witnesses.MembersOf(_dfa, budget);

    public bool AreEquivalent()
    {
        // Minimizing merges equivalent states, so equivalent patterns get the same start states.
        var starts = Minimizer.Minimize(_dfa, budget).Starts;
        return starts[First].SequenceEqual(starts[Second]);
    }

    /// <summary>Texts that the first pattern matches whole and the second does not, the shortest first.</summary>
    public IEnumerable<string> OnlyInFirst() => OnlyIn(First, Second);

    public IEnumerable<string> OnlyInSecond() => OnlyIn(Second, First);

    /// <summary>Whether the first pattern matches a beginning of some text that only the second matches whole.</summary>
    public bool FirstStopsShort()
    {
        var start = (First: _dfa.StartOfText(First), Second: _dfa.StartOfText(Second), HasMatched: false);
        return Witnesses.Walk(start, Members, Step, budget).Select(visit => visit.State)
            .Any(state => state.HasMatched && AcceptsAtEnd(state.Second) && !AcceptsAtEnd(state.First));

        (int, int, bool)? Step((int First, int Second, bool HasMatched) state, int column)
        {
            var (left, right) = (_dfa.Edges[state.First][column], _dfa.Edges[state.Second][column]);
            return right.IsLive ? (left.Target, right.Target, state.HasMatched || left.Accepts) : null;
        }
    }

    private IEnumerable<string> OnlyIn(int entry, int otherEntry)
    {
        var start = (Own: _dfa.StartOfText(entry), Other: _dfa.StartOfText(otherEntry));
        return Witnesses.Walk(start, Members, Step, budget)
            .Where(visit => AcceptsAtEnd(visit.State.Own) && !AcceptsAtEnd(visit.State.Other))
            .Select(visit => visit.Text());

        (int, int)? Step((int Own, int Other) state, int column)
        {
            var own = _dfa.Edges[state.Own][column];
            return own.IsLive ? (own.Target, _dfa.Edges[state.Other][column].Target) : null;
        }
    }

    private bool AcceptsAtEnd(int state) => _dfa.Edges[state][_dfa.Boundary].AcceptsHere;
}
