using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Text;

namespace Lexing.Tables;

/// <summary>A <see cref="Dfa"/> laid out to be run. A state is the index of its row's first edge.</summary>
internal sealed class TransitionTable
{
    private readonly CharSet[] _classes;
    private readonly Edge[] _edges;
    private readonly int[][] _starts;
    private readonly bool[] _looksBehind, _isFinal;

    /// <summary>Each character's column plus one, or 0 until it is first met. It grows from ASCII to all of UTF-16 on need.</summary>
    private ushort[] _columns = new ushort[0x80];

    public TransitionTable(Dfa dfa)
    {
        int width = dfa.Boundary + 1;
        _classes = dfa.Classes;
        _edges = new Edge[dfa.Edges.Length * width];
        _isFinal = new bool[dfa.Edges.Length];
        for (int state = 0; state < dfa.Edges.Length; state++)
        {
            var row = dfa.Edges[state];
            _isFinal[state] = true;
            for (int column = 0; column < width; column++)
            {
                _edges[(state * width) + column] = row[column] with { Target = row[column].Target * width };
                _isFinal[state] &= row[column] == row[^1];
            }
        }

        _starts = Array.ConvertAll(dfa.Starts, starts => Array.ConvertAll(starts, state => state * width));
        _looksBehind = Array.ConvertAll(dfa.Starts, starts => starts.AsSpan().ContainsAnyExcept(starts[0]));
    }

    public int Boundary => _classes.Length;

    public FailedStates NoFailures => field ??= new(this);

    /// <summary>Whether the state does the same whatever follows, and even if nothing does.</summary>
    public bool IsFinal(int state) => _isFinal[state / (Boundary + 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Edge EdgeOf(int state, int column) => _edges[state + column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf<TUnit>(int entry, ReadOnlySpan<TUnit> text, int origin, int start)
        where TUnit : struct => _starts[entry][!_looksBehind[entry] || start == origin ? Boundary : ColumnOf(Characters.ReadBefore(text, start))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Column, int Width) ColumnAt<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct
    {
        if ((uint)position >= (uint)text.Length)
            return (Boundary, 0);
        var (value, width) = Characters.Read(text, position);
        return (ColumnOf(value), width);
    }

    /// <summary>The rule that wins at a position, or -1, and where its match ends.</summary>
    public int Match<TUnit>(int entry, ReadOnlySpan<TUnit> text, ref Progress progress, int start, out int end, out int last)
        where TUnit : struct
    {
        int state = StartOf(entry, text, progress.Origin, start), rule = Dfa.NoRule, matched = start, position = start;
        while (true)
        {
            // Within a run the state is fixed, so the lookups do not wait for each other.
            var (column, width) = ColumnAt(text, position);
            var edge = _edges[state + column];
            while (edge.Target == state && edge.IsLive)
            {
                if (edge.Accepts)
                    (rule, matched) = (edge.Accept, position);
                (column, width) = ColumnAt(text, position += width);
                edge = _edges[state + column];
            }

            if (edge.Accepts)
                (rule, matched) = (edge.Accept, position);
            if (!edge.IsLive)
                break;
            (state, position) = (edge.Target, position + width);
        }

        end = matched;
        last = position == text.Length && position == matched && IsFinal(state) ? position - 1 : position;
        return rule;
    }

    /// <summary>The position of the character that ends a run, or the end of the text.</summary>
    public int LastSeen<TUnit>(ReadOnlySpan<TUnit> text, int origin, int start, int entry = 0)
        where TUnit : struct
    {
        Run(StartOf(entry, text, origin, start), text, ref start);
        return start;
    }

    /// <summary>Runs on from a state until it dies or the text ends, and returns the state that it is then in.</summary>
    public int Run<TUnit>(int state, ReadOnlySpan<TUnit> text, ref int position)
        where TUnit : struct
    {
        while (position < text.Length)
        {
            var (column, width) = ColumnAt(text, position);
            state = _edges[state + column].Target;
            if (state == Dfa.Dead)
                break;
            position += width;
        }

        return state;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ColumnOf(int character)
    {
        var columns = _columns;
        return (uint)character < (uint)columns.Length && columns[character] is > 0 and var known ? known - 1 : Classify(character);
    }

    /// <summary>Threads may race here, but they write the same value.</summary>
    private int Classify(int character)
    {
        int column = 0;
        while (!_classes[column].Contains(character))
            column++;
        if (character <= char.MaxValue)
            (character < _columns.Length ? _columns : _columns = new ushort[char.MaxValue + 1])[character] = (ushort)(column + 1);
        return column;
    }
}
