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
/// A thread that has passed a lookahead carries a condition, which <see cref="Lookaheads"/> steps along with it. If the thread
/// accepts before that is decided, the state keeps its match as a <see cref="Candidate"/>, and a later edge may accept it.
/// </para>
/// </remarks>
internal sealed class Determinizer
{
    private readonly Nfa _nfa;
    private readonly Alphabet _alphabet;
    private readonly bool _firstRuleWins;
    private readonly Budget _budget;
    private readonly Interner _states = new();
    private readonly Contexts _behind, _ahead;
    private readonly Conditions _conditions;
    private readonly Lookaheads _lookaheads;
    private readonly Closure _closure;
    private readonly HashSet<int> _endingAtMarks = [];

    /// <summary>The state whose edges are being built, and by column the states that they lead to.</summary>
    private readonly Subset _current = new();

    private readonly Subset[] _successors;

    private Determinizer(Nfa nfa, bool firstRuleWins, Budget budget)
    {
        (_nfa, _firstRuleWins, _budget) = (nfa, firstRuleWins, budget);
        _alphabet = new(nfa.Sets, nfa.ReadsCodePoints ? CharSet.AnyCodePoint : CharSet.Any, budget);
        _behind = new(nfa, _alphabet, isBehind: true, budget);
        _ahead = new(nfa, _alphabet, isBehind: false, budget);
        _conditions = new(budget);
        _lookaheads = new(nfa, _alphabet, _conditions, budget);
        _closure = new(nfa, _conditions, _lookaheads, firstRuleWins, budget);
        _successors = [.. Enumerable.Range(0, Columns).Select(_ => new Subset())];

        // The state with no threads comes first, so its number is Dfa.Dead.
        _current.IdIn(_states);
    }

    private int Columns => _alphabet.Classes.Length + 1;

    /// <param name="entries">The rules that compete from each entry, by ascending number.</param>
    /// <param name="firstRuleWins">Whether a rule that matches beats longer matches of later rules.</param>
    /// <param name="budget">Throws when the automaton grows too large.</param>
    public static Dfa Build(IEnumerable<IEnumerable<RankedPattern>> entries, bool firstRuleWins, Budget budget)
    {
        var nfa = new Nfa(budget);
        var threads = new List<int[]>();
        foreach (var entry in entries)
            threads.Add([.. entry.Select(nfa.AddRule)]);
        return new Determinizer(nfa, firstRuleWins, budget).Explore(threads);
    }

    /// <summary>The automaton of one pattern, with one entry.</summary>
    public static Dfa Build(Node root, Budget budget) => Build([[new RankedPattern(0, root)]], firstRuleWins: false, budget);

    private Dfa Explore(List<int[]> threadsByEntry)
    {
        int[][] starts = [.. threadsByEntry.Select(StartsOf)];
        var edges = new List<Edge[]>();
        while (edges.Count < _states.Count)
        {
            _current.Load(_states[edges.Count]);
            edges.Add(EdgesOfCurrent());
        }

        bool[] endsAtMark = [.. Enumerable.Range(0, _endingAtMarks.DefaultIfEmpty(Dfa.NoRule).Max() + 1).Select(_endingAtMarks.Contains)];
        return new(_alphabet.Classes, [.. edges], starts) { JoinsSurrogates = _nfa.ReadsCodePoints, EndsAtMark = endsAtMark };
    }

    private int[] StartsOf(int[] firstStates)
    {
        _budget.Spend((long)firstStates.Length * _behind.Count);
        int[] byContext = new int[_behind.Count];
        for (int context = 0; context < byContext.Length; context++)
        {
            _current.Reset(isStart: true, context);
            _current.Threads.AddRange(firstStates.Select(state => new NfaThread(state, Conditions.True)));
            byContext[context] = _current.IdIn(_states);
        }

        return [.. _behind.OfColumn.Select(context => byContext[context])];
    }

    private Edge[] EdgesOfCurrent()
    {
        var edges = new Edge[Columns];
        for (int ahead = 0; ahead < _ahead.Count; ahead++)
        {
            _budget.Spend(2 * Columns);
            var here = new Surroundings(_behind.PeeksPassingIn(_current.Behind), _ahead.PeeksPassingIn(ahead));
            _closure.Take(_current.Threads, here, _current.IsStart);
            var candidates = BestFirst(here);
            foreach (int column in _ahead.ColumnsIn(ahead))
            {
                _successors[column].Reset(isStart: false, _behind.OfColumn[column]);
                edges[column] = StepCandidates(candidates, column);
            }

            StepThreads(ahead, edges);
            foreach (int column in _ahead.ColumnsIn(ahead))
                edges[column] = edges[column] with { Target = _successors[column].IsEmpty ? Dfa.Dead : _successors[column].IdIn(_states) };
        }

        return edges;
    }

    /// <summary>The matches that end here, and then the shorter ones that still wait.</summary>
    private List<Candidate> BestFirst(Surroundings here)
    {
        if (_current.Candidates.Count == 0)
            return _closure.Candidates;
        var waiting = _current.Candidates.Select(candidate => candidate with { Condition = _lookaheads.Close(candidate.Condition, here) });
        return [.. _closure.Candidates.Concat(waiting).OrderBy(candidate => _firstRuleWins ? candidate.Rule : 0)];
    }

    /// <summary>Accepts the best candidate that a character makes sure, and hands the next state those that may still beat it.</summary>
    private Edge StepCandidates(List<Candidate> candidates, int column)
    {
        var waiting = _successors[column].Candidates;
        int accept = Dfa.NoRule, acceptedMark = 0, keptMarks = 0, betterOneCounts = Conditions.False;
        foreach (var candidate in candidates)
        {
            int condition = _lookaheads.Step(candidate.Condition, column);
            if (_conditions.Implies(condition, betterOneCounts))
                continue;
            if (condition == Conditions.True)
            {
                (accept, acceptedMark) = (candidate.Rule, candidate.Mark);
                break;
            }

            waiting.Add(candidate with { Condition = condition });
            keptMarks |= 1 << candidate.Mark;
            betterOneCounts = _conditions.Or(betterOneCounts, condition);
        }

        if (acceptedMark > 0)
            _endingAtMarks.Add(accept);
        var marks = new Marks((ushort)keptMarks, (byte)acceptedMark);
        for (int i = 0; i < waiting.Count; i++)
        {
            waiting[i] = waiting[i] with { Mark = marks.Renumber(waiting[i].Mark) };
            if (waiting[i].Mark == Marks.Capacity)
                throw new OverBudgetException();
        }

        return new(Dfa.Dead, accept, marks);
    }

    /// <summary>Hands each thread on to the next states of the columns that it consumes, within one context.</summary>
    private void StepThreads(int ahead, Edge[] edges)
    {
        foreach (var consumer in _closure.Consumers)
        {
            var state = _nfa.States[consumer.State];
            var columns = _alphabet.ClassesIn(state.Argument);
            _budget.Spend(columns.Count);
            foreach (int column in columns)
            {
                bool isBeaten = _firstRuleWins && edges[column].Accepts && edges[column].Accept < state.Rule;
                if (_ahead.OfColumn[column] != ahead || isBeaten)
                    continue;
                int condition = _lookaheads.Step(consumer.Condition, column);
                if (condition != Conditions.False)
                    _successors[column].Threads.Add(new(state.Next, condition));
            }
        }
    }
}
