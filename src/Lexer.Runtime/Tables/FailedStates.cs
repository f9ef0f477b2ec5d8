using System.Collections.Concurrent;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.Tables;

/// <summary>
/// Keeps the longest match linear. Reps (1998) remembers each pair of state and position from which a run failed.
/// We keep only the set of such states at one position, and step it along with the text. A run that enters the set
/// stops, so no state fails at length from one position twice.
/// </summary>
/// <remarks>Sets are immutable and shared, so a lexer holds one reference, and warm lexing allocates nothing.</remarks>
internal sealed class FailedStates
{
    /// <summary>A failure this short costs a bounded amount, and is not worth remembering.</summary>
    public const int ShortRun = 32;

    /// <summary>The memory for shared sets, in words. Past it new sets are made afresh, which allocates but stays linear.</summary>
    private const long MaxShared = 4_000_000;

    private readonly Family _family;
    private readonly int[] _states;
    private readonly FailedStates?[]? _next;
    private readonly ConcurrentDictionary<int, FailedStates>? _with;

    public FailedStates(TransitionTable table)
        : this(new Family(table), [], isShared: true) => _family.Sets[[]] = this;

    private FailedStates(Family family, int[] states, bool isShared)
    {
        (_family, _states) = (family, states);
        (_next, _with) = isShared ? (new FailedStates?[family.Table.Boundary + 1], new ConcurrentDictionary<int, FailedStates>(1, 1)) : default;
    }

    /// <summary>Like <see cref="TransitionTable.Match"/>, but it stops at a known failure, and remembers a long new one.</summary>
    public static int Match<TUnit>(TransitionTable table, int entry, ReadOnlySpan<TUnit> text, ref Progress progress, int start, out int end, out int last)
        where TUnit : struct
    {
        Advance(table, text, ref progress, start);
        var failed = progress.Failed!;
        int state = table.StartOf(entry, text, progress.Origin, start), rule = Dfa.NoRule;
        (int State, int Position) doomed = (state, start);
        for (end = last = start; last < progress.FailedAt || Array.BinarySearch(failed._states, state) < 0;)
        {
            var (column, width) = table.ColumnAt(text, last);
            var edge = table.EdgeOf(state, column);
            if (edge.Accepts)
                (rule, end) = (edge.Accept, last);
            if (!edge.IsLive)
                break;

            if (last >= progress.FailedAt)
                failed = failed.After(column);
            (state, last) = (edge.Target, last + width);
            if (edge.Accepts || last <= progress.FailedAt)
                doomed = (state, last);
        }

        if (last - end > ShortRun && doomed.Position >= progress.FailedAt)
        {
            Advance(table, text, ref progress, doomed.Position);
            progress.Failed = progress.Failed!.With(doomed.State);
        }

        return rule;
    }

    private static void Advance<TUnit>(TransitionTable table, ReadOnlySpan<TUnit> text, ref Progress progress, int position)
        where TUnit : struct
    {
        var failed = progress.Failed ?? table.NoFailures;
        while (progress.FailedAt < position && failed._states.Length > 0)
        {
            var (column, width) = table.ColumnAt(text, progress.FailedAt);
            (failed, progress.FailedAt) = (failed.After(column), progress.FailedAt + width);
        }

        (progress.Failed, progress.FailedAt) = (failed, Math.Max(progress.FailedAt, position));
    }

    private FailedStates After(int column) => _next?[column] ?? FindAfter(column);

    private FailedStates FindAfter(int column)
    {
        var next = SetOf(_states.Select(state => _family.Table.EdgeOf(state, column).Target).Where(state => state != Dfa.Dead));
        return _next is not null && next._next is not null ? _next[column] = next : next;
    }

    private FailedStates With(int state)
    {
        if (_with is not null && _with.TryGetValue(state, out var known))
            return known;
        var larger = SetOf(_states.Append(state));
        return _with is not null && larger._with is not null ? _with[state] = larger : larger;
    }

    private FailedStates SetOf(IEnumerable<int> members)
    {
        int[] states = [.. members.Distinct().Order()];
        if (_family.Sets.TryGetValue(states, out var known))
            return known;
        return Interlocked.Add(ref _family.Words, states.Length + _family.Table.Boundary + 64) > MaxShared
            ? new(_family, states, isShared: false)
            : _family.Sets.GetOrAdd(states, new FailedStates(_family, states, isShared: true));
    }

    /// <summary>The shared sets of one table.</summary>
    private sealed class Family : IEqualityComparer<int[]>
    {
        public long Words;

        public Family(TransitionTable table) => (Table, Sets) = (table, new(this));

        public TransitionTable Table { get; }

        public ConcurrentDictionary<int[], FailedStates> Sets { get; }

        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj) => obj.Aggregate(0, HashCode.Combine);
    }
}
