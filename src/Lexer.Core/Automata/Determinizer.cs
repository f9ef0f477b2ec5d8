using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>A pattern and the number to accept it under. A lower number wins a tie. An empty match counts only on request.</summary>
internal readonly record struct RankedPattern(int Rule, Node Root, bool AcceptsEmpty = false);

/// <summary>
/// The subset construction with priorities. A DFA state is an ordered list of NFA states, called threads. They stand in the
/// order in which a backtracking matcher would try them, and a thread that accepts drops the later threads of its rule.
/// So each rule matches what <c>Regex</c> matches, lazy loops and ordered alternation included.
/// </summary>
/// <remarks>
/// <para>With rule 0 = <c>a|ab</c> and rule 1 = <c>ac</c>, and a dot for the place of each thread:</para>
/// <code>
/// text read   threads                      accepts
/// nothing     0: .a    0: .ab   1: .ac
/// a           0: a.    0: a.b   1: a.c     rule 0, which drops its own thread a.b but not that of rule 1
/// ab          none
/// ac          1: ac.                       rule 1
/// </code>
/// <para>
/// A peek, such as <c>\b</c>, depends on the characters on both sides. So a state records the context behind it, and its
/// epsilon closure is taken once for each context ahead. A context is a group of columns that no peek tells apart.
/// </para>
/// </remarks>
internal sealed class Determinizer
{
    // A state's key is [1 for a start state or else 0, the context behind, threads...].
    private const int IsStartSlot = 0, BehindSlot = 1, FirstThreadSlot = 2;

    private readonly Nfa _nfa;
    private readonly Alphabet _alphabet;
    private readonly bool _firstRuleWins;
    private readonly HashSet<int> _acceptingEmpty;
    private readonly Budget _budget;
    private readonly Interner _states = new();
    private readonly Contexts _behind, _ahead;
    private readonly List<int>[] _successors;
    private readonly List<int> _consumers = [];
    private readonly Stack<int> _pending = new();
    private readonly int[] _visitedIn;
    private int _round;

    private Determinizer(Nfa nfa, bool firstRuleWins, HashSet<int> acceptingEmpty, Budget budget)
    {
        _acceptingEmpty = acceptingEmpty;
        (_nfa, _firstRuleWins, _budget) = (nfa, firstRuleWins, budget);
        _alphabet = new Alphabet(nfa.Sets, budget);
        _behind = FindContexts(isBehind: true);
        _ahead = FindContexts(isBehind: false);
        _successors = [.. _alphabet.Classes.Select(_ => new List<int>())];
        _visitedIn = new int[nfa.States.Count];

        // The state with no threads comes first, so its number is Dfa.Dead.
        _states.IdOf([0, 0]);
    }

    private int Columns => _alphabet.Classes.Length + 1;

    /// <param name="entries">The rules that compete from each entry, by ascending number.</param>
    /// <param name="firstRuleWins">Whether a rule that matches beats longer matches of later rules.</param>
    /// <param name="budget">Throws when the automaton grows too large.</param>
    public static Dfa Build(IEnumerable<IEnumerable<RankedPattern>> entries, bool firstRuleWins, Budget budget)
    {
        var nfa = new Nfa(budget);
        var threads = new List<int[]>();
        var acceptingEmpty = new HashSet<int>();
        foreach (var entry in entries)
        {
            threads.Add([.. entry.Select(pattern => nfa.AddRule(pattern.Rule, pattern.Root))]);
            acceptingEmpty.UnionWith(entry.Where(pattern => pattern.AcceptsEmpty).Select(pattern => pattern.Rule));
        }

        return new Determinizer(nfa, firstRuleWins, acceptingEmpty, budget).Explore(threads);
    }

    /// <summary>The automaton of one pattern, with one entry.</summary>
    public static Dfa Build(Node root, Budget budget) => Build([[new RankedPattern(0, root)]], firstRuleWins: false, budget);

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
            int accept = Closure(state, ahead);
            Advance();
            for (int column = 0; column < Columns; column++)
            {
                if (_ahead.OfColumn[column] == ahead)
                    edges[column] = new(TargetOf(column), accept);
            }
        }

        return edges;
    }

    private int TargetOf(int column)
    {
        bool isEndOfText = column == _successors.Length;
        return isEndOfText || _successors[column].Count == FirstThreadSlot ? Dfa.Dead : _states.IdOf(_successors[column]);
    }

    /// <summary>
    /// Takes the epsilon closure of a state. It lists the consuming NFA states that the threads reach in
    /// <see cref="_consumers"/>, in order, and returns the best rule that accepts.
    /// </summary>
    private int Closure(int[] state, int ahead)
    {
        // An empty match yields no token, but it still drops the later threads of its rule.
        bool isEmpty = state[IsStartSlot] == 1;
        int accept = Dfa.NoRule, finishedRule = Dfa.NoRule;
        _round++;
        _consumers.Clear();
        for (int i = state.Length - 1; i >= FirstThreadSlot; i--)
            _pending.Push(state[i]);

        while (_pending.Count > 0)
        {
            _budget.Spend(1);
            int index = _pending.Pop();
            var (kind, rule, next, argument) = _nfa.States[index];
            bool isDropped = rule == finishedRule || (_firstRuleWins && accept != Dfa.NoRule);
            if (isDropped || _visitedIn[index] == _round)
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
                case NfaKind.Peek when Passes(argument, state[BehindSlot], ahead):
                    _pending.Push(next);
                    break;
                case NfaKind.Accept:
                    finishedRule = rule;
                    if (accept == Dfa.NoRule && (!isEmpty || _acceptingEmpty.Contains(rule)))
                        accept = rule;
                    break;
            }
        }

        return accept;
    }

    private bool Passes(int peek, int behind, int ahead) =>
        _nfa.Peeks[peek].IsBehind ? _behind.Passes(behind, peek) : _ahead.Passes(ahead, peek);

    /// <summary>Writes the key of the next state into <see cref="_successors"/>, for every class.</summary>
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

        IEnumerable<int> PeeksPassing(int column) => Enumerable.Range(0, _nfa.Peeks.Count)
            .Where(index => _nfa.Peeks[index].IsBehind == isBehind && Admits(_nfa.Peeks[index], column));
    }

    private bool Admits(Peek peek, int column) =>
        column == Columns - 1 ? peek.PassesAtEdge : _alphabet.ClassesIn(peek.Set).BinarySearch(column) >= 0;

    /// <summary>The context of each column, and the peeks that pass in each context.</summary>
    private sealed record Contexts(int[] OfColumn, Interner PassingPeeks)
    {
        public int Count => PassingPeeks.Count;

        public bool Passes(int context, int peek) => Array.BinarySearch(PassingPeeks[context], peek) >= 0;
    }
}
