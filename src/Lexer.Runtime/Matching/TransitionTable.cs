using System.Buffers;
using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>A run of the automaton from one position.</summary>
internal struct DfaRun(int state, int start)
{
    /// <summary><see cref="Dfa.Dead"/> once the run is over.</summary>
    public int State = state;

    /// <summary>The next character to read, or the one that ended the run.</summary>
    public int Position = start;

    /// <summary>The last rule accepted, and where its match ends.</summary>
    public int Rule = Dfa.NoRule, End = start;
}

/// <summary>Runs a <see cref="Dfa"/> over a text, one token at a time.</summary>
/// <remarks>The table has a row for each state, and a column for each class of characters that the rules treat alike.</remarks>
internal sealed class TransitionTable(Dfa dfa)
{
    /// <summary>A state that has looped this often is probably in a comment or a string, where a vector search is faster.</summary>
    private const int LongRun = 128;

    /// <summary>Setting up the first vector search takes milliseconds, which a program that lexes one short text should not pay.</summary>
    private const int LengthForSearch = 2048;

    private readonly Edge[][] _rows = dfa.Edges;
    private readonly int[][] _starts = dfa.Starts;
    private readonly bool[] _endsAtMark = dfa.EndsAtMark;
    private readonly LoopSearch?[] _loops = new LoopSearch?[dfa.Edges.Length];

    /// <summary>Each character's column plus one, or 0 until it is first met. It grows from ASCII to all of UTF-16 on need.</summary>
    /// <remarks>Surrogates that may be joined stay 0, so that only the slow path need look for pairs.</remarks>
    private ushort[] _columns = new ushort[0x80];

    public Dfa Automaton => dfa;

    /// <summary>The last column, which stands for the start or the end of the text.</summary>
    public int Boundary { get; } = dfa.Classes.Length;

    public bool JoinsSurrogates { get; } = dfa.JoinsSurrogates;

    public FailedStates NoFailures => field ??= new(this);

    /// <summary>Whether the state does the same whatever follows, and even if nothing does.</summary>
    public bool IsFinal(int state)
    {
        var row = _rows[state];
        foreach (var edge in row)
        {
            if (edge.Target != Dfa.Dead || edge.Accept != row[^1].Accept || edge.Marks.Accepted != row[^1].Marks.Accepted)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge EdgeOf(int state, int column) => _rows[state][column];

    /// <summary>A run that has read nothing yet. The character before its start picks its state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DfaRun Begin<TUnit>(int entry, ReadOnlySpan<TUnit> text, int origin, int start)
        where TUnit : struct =>
        new(_starts[entry][ColumnBefore(text, origin, start)], start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnBefore<TUnit>(ReadOnlySpan<TUnit> text, int origin, int position)
        where TUnit : struct
    {
        if (position == origin)
            return Boundary;
        int character = Characters.ReadBefore(text, position);
        if (TryGetKnown(character, out int column))
            return column;
        bool endsPair = position - 2 >= origin && char.IsLowSurrogate((char)character) && MayStartPair(text, position - 2);
        return endsPair ? ClassifyAt(text, position - 2).Column : Classify(character);
    }

    /// <summary>Whether the unit at a position is a high surrogate whose column depends on the unit after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayStartPair<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct =>
        JoinsSurrogates && (uint)position < (uint)text.Length && char.IsHighSurrogate((char)Characters.UnitAt(text, position));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Column, int Width) ColumnAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        if ((uint)position >= (uint)text.Length)
            return (Boundary, 0);
        int character = Characters.Read(text, position, out int width);
        return TryGetKnown(character, out int column) ? (column, width) : ClassifyAt(text, position);
    }

    /// <summary>Carries a new run on to its end, with the end of the span as the end of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish<TUnit>(ref DfaRun run, ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        int state = run.State, start = run.Position;
        Advance(ref run, text);
        if (run.Position == text.Length && EdgeOf(run.State, Boundary) is { Accepts: true } last)
            (run.Rule, run.End) = (last.Accept, run.Position);
        if ((uint)run.Rule < (uint)_endsAtMark.Length && _endsAtMark[run.Rule])
            run.End = AcceptedMark(new(state, start), text, acceptedAt: run.End);
    }

    /// <summary>Carries a live run on to a position, and keeps its <see cref="Marks"/> up to date.</summary>
    public void Retrace<TUnit>(ref DfaRun run, ReadOnlySpan<TUnit> text, int until, Span<int> marks)
        where TUnit : struct
    {
        while (run.Position < until)
        {
            var (column, width) = ColumnAt(text, run.Position);
            var edge = EdgeOf(run.State, column);
            marks[0] = run.Position;
            edge.Marks.Apply(marks);
            run.State = edge.Target;
            run.Position += width;
        }

        marks[0] = run.Position;
    }

    /// <summary>Carries a run on until it dies or the text ends. It leaves the end of a match at the edge that accepted it.</summary>
    public void Advance<TUnit>(ref DfaRun run, ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        int state = run.State, position = run.Position, loops = 0;
        var row = _rows[state];
        while ((uint)position < (uint)text.Length)
        {
            if (!TryGetKnown(Characters.Read(text, position, out int width), out int column))
                (column, width) = ClassifyAt(text, position);
            var edge = row[column];
            if (edge.Accept != Dfa.NoRule)
            {
                run.Rule = edge.Accept;
                run.End = position;
            }

            if (edge.Target == Dfa.Dead)
            {
                state = Dfa.Dead;
                break;
            }

            position += width;
            if (edge.Target != state)
            {
                state = edge.Target;
                row = _rows[state];
                loops = 0;
            }
            else if (++loops == LongRun && text.Length >= LengthForSearch)
            {
                position += (_loops[state] ??= new(this, state)).CountAtStart(text[position..]);
                loops = 0;
            }
        }

        run.State = state;
        run.Position = position;
    }

    /// <summary>The position of the character that ends a run, or the end of the text.</summary>
    public int LastSeen<TUnit>(ReadOnlySpan<TUnit> text, int origin, int start)
        where TUnit : struct
    {
        var run = Begin(entry: 0, text, origin, start);
        Advance(ref run, text);
        return run.Position;
    }

    /// <summary>Carries a run on only until some rule is sure to match, and says whether one is.</summary>
    public bool AdvanceToSureMatch<TUnit>(ref DfaRun run, ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        while (!dfa.AlwaysAccepts(run.State))
        {
            if (run.Position == text.Length || run.State == Dfa.Dead)
                return false;

            // A high surrogate alone is no sure character, since an edit or a read may bring its other half.
            var (column, width) = ColumnAt(text, run.Position);
            if (width == 1 && MayStartPair(text, run.Position))
                return false;

            var edge = EdgeOf(run.State, column);
            run.State = edge.Target;
            run.Position += width;
            if (edge.Accepts)
                break;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int character) => TryGetKnown(character, out int column) ? column : Classify(character);

    /// <summary>Where a match ends. Marks would slow every run, so a run that needs them is repeated up to its accepting edge.</summary>
    private int AcceptedMark<TUnit>(DfaRun run, ReadOnlySpan<TUnit> text, int acceptedAt)
        where TUnit : struct
    {
        Span<int> marks = stackalloc int[Marks.Capacity];
        Retrace(ref run, text, acceptedAt, marks);
        return marks[EdgeOf(run.State, ColumnAt(text, acceptedAt).Column).Marks.Accepted];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryGetKnown(int character, out int column)
    {
        var columns = _columns;
        column = (uint)character < (uint)columns.Length ? columns[character] - 1 : -1;
        return column >= 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Column, int Width) ClassifyAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        int character = Characters.Read(text, position, out int width);
        if (MayStartPair(text, position) && Characters.WidthAt(text, position) == 2)
            (character, width) = (char.ConvertToUtf32((char)character, (char)Characters.UnitAt(text, position + 1)), 2);
        return (Classify(character), width);
    }

    /// <summary>Threads may race here, but they write the same value.</summary>
    private int Classify(int character)
    {
        int column = 0;
        while (!dfa.Classes[column].Contains(character))
            column++;

        if (character <= char.MaxValue && !(JoinsSurrogates && char.IsSurrogate((char)character)))
        {
            var columns = _columns;
            if (character >= columns.Length)
                _columns = columns = new ushort[char.MaxValue + 1];
            columns[character] = (ushort)(column + 1);
        }

        return column;
    }

    /// <summary>The ASCII characters on which a state loops, ready for the platform's vector search.</summary>
    private sealed class LoopSearch
    {
        private readonly SearchValues<byte> _bytes;
        private readonly SearchValues<char> _chars;

        public LoopSearch(TransitionTable table, int state)
        {
            // A search passes over the matches within the run. That is safe only if the edge after it accepts as they do.
            var row = table._rows[state];
            bool acceptsAlike = Array.TrueForAll(row, edge => edge.Accept == row[0].Accept);
            var members = new List<byte>();
            for (byte character = 0; character < 0x80; character++)
            {
                var edge = row[table.ColumnOf(character)];
                if (edge.Target == state && (acceptsAlike || !edge.Accepts))
                    members.Add(character);
            }

            _bytes = SearchValues.Create(members.ToArray());
            _chars = SearchValues.Create(System.Text.Encoding.ASCII.GetChars(members.ToArray()));
        }

        public int CountAtStart<TUnit>(ReadOnlySpan<TUnit> text)
            where TUnit : struct
        {
            int found = typeof(TUnit) == typeof(char)
                ? Characters.AsChars(text).IndexOfAnyExcept(_chars)
                : Characters.AsBytes(text).IndexOfAnyExcept(_bytes);
            return found < 0 ? text.Length : found;
        }
    }
}
