using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>A pattern and the number to accept it under. A lower number wins a tie.</summary>
internal readonly record struct RankedPattern(int Rule, Node Root);

/// <summary>
/// The subset construction, over lists and not sets. The threads of a state stand in the order that a
/// backtracking matcher would try them, and a thread that accepts drops the later threads of its rule. So each
/// rule matches what <c>Regex</c> matches, lazy loops and ordered alternation included.
/// </summary>
/// <remarks>
/// A state is keyed by [is first state, context behind, threads...]. Forks and peeks are followed only on the
/// way out, when the character ahead is known. A context is a group of columns that no peek tells apart.
/// </remarks>
internal sealed class Determinizer
{
    private const int Header = 2;

    private readonly Nfa _nfa;
    private readonly Alphabet _alphabet;
    private readonly bool _firstRuleWins;
    private readonly Budget _budget;
    private readonly Interner _states = new();
    private readonly Contexts _behind, _ahead;
    private readonly List<int>[] _successors;
    private readonly List<int> _consumers = [];
    private readonly Stack<int> _pending = new();
    private readonly int[] _visitedIn;
    private int _round;

    private Determinizer(Nfa nfa, bool firstRuleWins, Budget budget)
    {
        (_nfa, _firstRuleWins, _budget) = (nfa, firstRuleWins, budget);
        _alphabet = new Alphabet(nfa.Sets, budget);
        _behind = FindContexts(isBehind: true);
        _ahead = FindContexts(isBehind: false);
        _successors = [.. _alphabet.Classes.Select(_ => new List<int>())];
        _visitedIn = new int[nfa.States.Count];
        _states.IdOf([0, 0]);
    }

    private int Columns => _alphabet.Classes.Length + 1;

    /// <param name="entries">The rules that compete from each entry, by ascending number.</param>
    /// <param name="firstRuleWins">Whether a rule that matches beats longer matches of later rules.</param>
    /// <param name="budget">Throws when the automaton grows too large.</param>
    public static Dfa Build(IEnumerable<IEnumerable<RankedPattern>> entries, bool firstRuleWins, Budget budget)
    {
        var nfa = new Nfa(budget);
        List<int[]> threads = [.. entries.Select(entry => entry.Select(pattern => nfa.AddRule(pattern.Rule, pattern.Root)).ToArray())];
        return new Determinizer(nfa, firstRuleWins, budget).Explore(threads);
    }

    private Dfa Explore(List<int[]> threadsByEntry)
    {
        int[][] starts = [.. threadsByEntry.Select(StartsOf)];
        var edges = new List<Edge[]>();
        while (edges.Count < _states.Count)
            edges.Add(EdgesOf(_states[edges.Count]));
        return new Dfa(_alphabet.Classes, [.. edges], starts);
    }

    private int[] StartsOf(int[] threads)
    {
        _budget.Spend((long)threads.Length * _behind.Count);
        int[] byContext = [.. Enumerable.Range(0, _behind.Count).Select(context => _states.IdOf([1, context, .. threads]))];
        return [.. _behind.OfColumn.Select(context => byContext[context])];
    }

    private Edge[] EdgesOf(int[] state)
    {
        var edges = new Edge[Columns];
        for (int ahead = 0; ahead < _ahead.Count; ahead++)
        {
            _budget.Spend(2 * Columns);
            int accept = Close(state, ahead);
            Advance();
            for (int column = 0; column < Columns; column++)
            {
                if (_ahead.OfColumn[column] == ahead)
                    edges[column] = new(column < _successors.Length && _successors[column].Count > Header ? _states.IdOf(_successors[column]) : Dfa.Dead, accept);
            }
        }

        return edges;
    }

    /// <summary>Lists the consuming states that the threads reach, in order, and returns the best rule that accepts.</summary>
    private int Close(int[] state, int ahead)
    {
        // An empty match is no match, but it still cuts off the rest of its own rule.
        bool isEmpty = state[0] == 1;
        int accept = Dfa.NoRule, finishedRule = Dfa.NoRule;
        _round++;
        _consumers.Clear();
        for (int i = state.Length - 1; i >= Header; i--)
            _pending.Push(state[i]);

        while (_pending.Count > 0)
        {
            _budget.Spend(1);
            int index = _pending.Pop();
            var (kind, rule, next, argument) = _nfa.States[index];
            if (_visitedIn[index] == _round || rule == finishedRule || (_firstRuleWins && accept != Dfa.NoRule))
                continue;

            _visitedIn[index] = _round;
            switch (kind)
            {
                case NfaKind.Consume:
                    _consumers.Add(index);
                    break;
                case NfaKind.Fork:
                    _pending.Push(argument);
                    _pending.Push(next);
                    break;
                case NfaKind.Peek when _nfa.Peeks[argument].IsBehind ? _behind.Passes(state[1], argument) : _ahead.Passes(ahead, argument):
                    _pending.Push(next);
                    break;
                case NfaKind.Accept:
                    finishedRule = rule;
                    if (!isEmpty && accept == Dfa.NoRule)
                        accept = rule;
                    break;
            }
        }

        return accept;
    }

    /// <summary>Writes the key of the next state for every class.</summary>
    private void Advance()
    {
        for (int column = 0; column < _successors.Length; column++)
        {
            _successors[column].Clear();
            _successors[column].Add(0);
            _successors[column].Add(_behind.OfColumn[column]);
        }

        foreach (int consumer in _consumers)
        {
            var state = _nfa.States[consumer];
            var columns = _alphabet.ClassesIn(state.Argument);
            _budget.Spend(columns.Count);
            foreach (int column in columns)
                _successors[column].Add(state.Next);
        }
    }

    private Contexts FindContexts(bool isBehind)
    {
        _budget.Spend((long)Columns * _nfa.Peeks.Count);
        var passing = new Interner();
        int[] ofColumn = [.. Enumerable.Range(0, Columns).Select(column => passing.IdOf([.. PeeksPassing(column)]))];
        return new Contexts(ofColumn, passing);

        IEnumerable<int> PeeksPassing(int column) =>
            from index in Enumerable.Range(0, _nfa.Peeks.Count)
            let peek = _nfa.Peeks[index]
            where peek.IsBehind == isBehind && (column == Columns - 1 ? peek.PassesAtEdge : _alphabet.ClassesIn(peek.Set).BinarySearch(column) >= 0)
            select index;
    }

    private sealed record Contexts(int[] OfColumn, Interner PassingPeeks)
    {
        public int Count => PassingPeeks.Count;

        public bool Passes(int context, int peek) => Array.BinarySearch(PassingPeeks[context], peek) >= 0;
    }
}
