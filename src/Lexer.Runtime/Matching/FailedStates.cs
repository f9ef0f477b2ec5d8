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
/// <para>
/// A lookahead can read far and succeed, as in <c>a(?=a*b)</c>. Its state finds no longer match either, so it joins the set too,
/// together with the rule and the mark that it will accept.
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

    /// <summary>Ascending, and at most one for each state.</summary>
    private readonly Member[] _members;

    private readonly FailedStates?[]? _next;
    private readonly ConcurrentDictionary<Member, FailedStates>? _with;

    public FailedStates(TransitionTable table)
        : this(new Family(table), [], isShared: true) => _family.Sets[[]] = this;

    private FailedStates(Family family, Member[] members, bool isShared)
    {
        _family = family;
        _members = members;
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
        var fromStart = run;
        Span<int> marks = stackalloc int[Marks.Capacity];
        int acceptedAt = run.Position;
        while (true)
        {
            // The set is known only from FailedAt on. Before that the run steps alone, and from there the set steps beside it.
            bool isBesideSet = run.Position >= memory.FailedAt;
            if (isBesideSet && failed.Find(run.State) is { } known)
            {
                if (known.Rule != Dfa.NoRule)
                    (run.Rule, run.End, acceptedAt) = (known.Rule, marks[known.Mark], run.Position);
                break;
            }

            var (column, width) = table.ColumnAt(text, run.Position);
            var edge = table.EdgeOf(run.State, column);
            marks[0] = run.Position;
            if (edge.Accepts)
                (run.Rule, run.End, acceptedAt) = (edge.Accept, marks[edge.Marks.Accepted], run.Position);
            if (!edge.IsLive)
                break;

            if (isBesideSet)
                failed = failed.After(column);
            edge.Marks.Apply(marks);
            run.State = edge.Target;
            run.Position += width;
        }

        if (run.Position - run.End <= ShortRun || run.Position < memory.FailedAt)
            return;

        // The earliest state that can join the set lies after the match, and not before FailedAt.
        table.Retrace(ref fromStart, text, Math.Max(run.End + 1, memory.FailedAt), marks);
        MoveTo(fromStart.Position, table, text, ref memory);
        bool isStillToAccept = acceptedAt >= fromStart.Position;
        Member member = isStillToAccept ? new(fromStart.State, run.Rule, marks.IndexOf(run.End)) : new(fromStart.State);
        memory.Failed = memory.Failed!.With(member);
    }

    /// <summary>Steps the remembered set along the text, up to a position.</summary>
    private static void MoveTo<TUnit>(int position, TransitionTable table, ReadOnlySpan<TUnit> text, ref Backtracking memory)
        where TUnit : struct
    {
        var failed = memory.Failed ?? table.NoFailures;
        while (memory.FailedAt < position && failed._members.Length > 0)
        {
            var (column, width) = table.ColumnAt(text, memory.FailedAt);
            failed = failed.After(column);
            memory.FailedAt += width;
        }

        memory.Failed = failed;
        memory.FailedAt = Math.Max(memory.FailedAt, position);
    }

    private Member? Find(int state)
    {
        int index = _members.AsSpan().BinarySearch(new Member(state));
        return index < 0 ? null : _members[index];
    }

    private FailedStates After(int column) => _next?[column] ?? FindAfter(column);

    private FailedStates FindAfter(int column)
    {
        var stepped = _members.Select(member => member.After(_family.Table.EdgeOf(member.State, column)));
        var next = SetOf(stepped.Where(member => member.State != Dfa.Dead));
        return _next is not null && next._next is not null ? _next[column] = next : next;
    }

    private FailedStates With(Member member)
    {
        if (_with is not null && _with.TryGetValue(member, out var known))
            return known;
        var larger = SetOf(_members.Append(member));
        return _with is not null && larger._with is not null ? _with[member] = larger : larger;
    }

    private FailedStates SetOf(IEnumerable<Member> unordered)
    {
        Member[] members = [.. unordered.Distinct().Order()];
        if (_family.Sets.TryGetValue(members, out var known))
            return known;
        return Interlocked.Add(ref _family.Words, (2 * members.Length) + _family.Table.Boundary + 64) > MaxShared
            ? new(_family, members, isShared: false)
            : _family.Sets.GetOrAdd(members, new FailedStates(_family, members, isShared: true));
    }

    /// <summary>A state that finds no longer match. If it has a rule, its last act is to accept that rule at an earlier mark.</summary>
    private readonly record struct Member(int State, int Rule = Dfa.NoRule, int Mark = 0) : IComparable<Member>
    {
        public int CompareTo(Member other) => State.CompareTo(other.State);

        public Member After(Edge edge)
        {
            bool isDone = Rule == Dfa.NoRule || (edge.Accept == Rule && edge.Marks.Accepted == Mark);
            return isDone ? new(edge.Target) : new(edge.Target, Rule, edge.Marks.Renumber(Mark));
        }
    }

    /// <summary>The shared sets of one table.</summary>
    private sealed class Family : IEqualityComparer<Member[]>
    {
        public long Words;

        public Family(TransitionTable table) => (Table, Sets) = (table, new(this));

        public TransitionTable Table { get; }

        public ConcurrentDictionary<Member[], FailedStates> Sets { get; }

        public bool Equals(Member[]? x, Member[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Member[] obj) => obj.Aggregate(0, HashCode.Combine);
    }
}
