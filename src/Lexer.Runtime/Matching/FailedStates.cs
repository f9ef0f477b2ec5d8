using System.Collections.Concurrent;
using Lexing.Core.Automata;

namespace Lexing.Matching;

/// <summary>
/// Keeps the longest match linear. Reps (1998) remembers each pair of state and position from which a run failed.
/// We keep only the set of such states at one position, and step it along with the text. A run that enters the set
/// stops, so no state fails at length from one position twice.
/// <para>
/// With the rules <c>(?:xy)+z</c> and <c>[xy]</c> on "xyxyxy…", the run from 0 reads to the end and fails, so the set at 2 holds
/// the state "after xy". Stepping the set gives that state at 4 too. The run from 2 is in it at 4, and stops there.
/// </para>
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
        _family = family;
        _states = states;
        if (isShared)
        {
            _next = new FailedStates?[family.Table.Boundary + 1];
            _with = new(concurrencyLevel: 1, capacity: 1);
        }
    }

    /// <summary>Finishes a new run, as the table would. It stops early at a known failure, and remembers a long new one.</summary>
    public static void Finish<TUnit>(TransitionTable table, ref DfaRun run, ReadOnlySpan<TUnit> text, ref Backtracking memory)
        where TUnit : struct
    {
        MoveTo(run.Position, table, text, ref memory);
        var failed = memory.Failed!;

        // The set is known only from FailedAt on. Before that the run steps alone, and from there the set steps beside it.
        // `failure` is the earliest pair that can join the set: it lies after the last match, and not before FailedAt.
        (int State, int Position) failure = (run.State, run.Position);
        while (run.Position < memory.FailedAt || Array.BinarySearch(failed._states, run.State) < 0)
        {
            var (column, width) = table.ColumnAt(text, run.Position);
            var edge = table.EdgeOf(run.State, column);
            if (edge.Accepts)
                (run.Rule, run.End) = (edge.Accept, run.Position);
            if (!edge.IsLive)
                break;

            if (run.Position >= memory.FailedAt)
                failed = failed.After(column);
            run.State = edge.Target;
            run.Position += width;
            if (edge.Accepts || run.Position <= memory.FailedAt)
                failure = (run.State, run.Position);
        }

        if (run.Position - run.End > ShortRun && failure.Position >= memory.FailedAt)
        {
            MoveTo(failure.Position, table, text, ref memory);
            memory.Failed = memory.Failed!.With(failure.State);
        }
    }

    /// <summary>Steps the remembered set along the text, up to a position.</summary>
    private static void MoveTo<TUnit>(int position, TransitionTable table, ReadOnlySpan<TUnit> text, ref Backtracking memory)
        where TUnit : struct
    {
        var failed = memory.Failed ?? table.NoFailures;
        while (memory.FailedAt < position && failed._states.Length > 0)
        {
            var (column, width) = table.ColumnAt(text, memory.FailedAt);
            failed = failed.After(column);
            memory.FailedAt += width;
        }

        memory.Failed = failed;
        memory.FailedAt = Math.Max(memory.FailedAt, position);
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
