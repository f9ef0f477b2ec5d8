using System.Buffers;
using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Text;

namespace Lexing.Tables;

/// <summary>A <see cref="Dfa"/> laid out to be run. A state is the index of its row's first edge.</summary>
internal sealed class TransitionTable
{
    private const int MaxRunStops = 8;

    private readonly CharSet[] _classes;
    private readonly Edge[] _edges;

    /// <summary>The targets of the edges, negated where the target has <see cref="_runStops"/>.</summary>
    private readonly int[] _steps;
    private readonly SearchValues<char>?[] _runStops;
    private readonly int[][] _starts;
    private readonly bool[] _looksBehind, _isFinal;

    /// <summary>Each character's column plus one, or 0 until it is first met. It grows from ASCII to all of UTF-16 on need.</summary>
    private ushort[] _columns = new ushort[0x80];

    public TransitionTable(Dfa dfa)
    {
        int width = dfa.Boundary + 1;
        _classes = dfa.Classes;
        _edges = new Edge[dfa.Edges.Length * width];
        _steps = new int[_edges.Length];
        _isFinal = new bool[dfa.Edges.Length];
        bool[] isAscii = Array.ConvertAll(dfa.Classes, CharSet.Ascii.Covers);
        _runStops = [.. Enumerable.Range(0, dfa.Edges.Length).Select(state => RunStops(dfa, state, isAscii))];
        for (int state = 0; state < dfa.Edges.Length; state++)
        {
            var row = dfa.Edges[state];
            _isFinal[state] = true;
            for (int column = 0; column < width; column++)
            {
                _edges[(state * width) + column] = row[column] with { Target = row[column].Target * width };
                _steps[(state * width) + column] = row[column].Target * (_runStops[row[column].Target] is null ? width : -width);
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

    /// <summary>The rule that wins at a position, or -1, where its match ends, and where the run did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Match<TUnit>(int entry, ReadOnlySpan<TUnit> text, int origin, int start, out int end, out int last)
        where TUnit : struct
    {
        // Nearly every run ends at its match, so this loop keeps no earlier one.
        int[] steps = _steps;
        int state = StartOf(entry, text, origin, start), position = start;
        while ((uint)position < (uint)text.Length)
        {
            var (character, width) = Characters.Read(text, position);
            int index = state + ColumnOf(character), step = steps[index];
            if (step > 0)
            {
                (state, position) = (step, position + width);
            }
            else if (step < 0)
            {
                (state, position) = (-step, AfterRun(-step, text, position + width));
            }
            else if (_edges[index].Accept is not Dfa.NoRule and int rule)
            {
                end = last = position;
                return rule;
            }
            else
            {
                break;
            }
        }

        return MatchWithFallback(entry, text, origin, start, out end, out last);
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

    private int AfterRun<TUnit>(int state, ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct => typeof(TUnit) != typeof(char) ? position
        : Characters.AsChars(text)[position..].IndexOfAny(_runStops[state / (Boundary + 1)]!) is >= 0 and int found ? position + found : text.Length;

    private int MatchWithFallback<TUnit>(int entry, ReadOnlySpan<TUnit> text, int origin, int start, out int end, out int last)
        where TUnit : struct
    {
        int state = StartOf(entry, text, origin, start), rule = Dfa.NoRule;
        for (end = last = start; ;)
        {
            var (column, width) = ColumnAt(text, last);
            var edge = _edges[state + column];
            if (edge.Accepts)
                (rule, end) = (edge.Accept, last);
            if (!edge.IsLive)
                break;
            (state, last) = (edge.Target, last + width);
        }

        if (last == text.Length && last == end && IsFinal(state))
            last--;
        return rule;
    }

    /// <summary>Where only a few ASCII characters lead out of a state, as in a comment or a string, a search finds the next one faster.</summary>
    private static SearchValues<char>? RunStops(Dfa dfa, int state, bool[] isAscii)
    {
        var row = dfa.Edges[state];
        for (int column = 0; column < dfa.Boundary; column++)
        {
            if (state == Dfa.Dead || (row[column].Target != state && !isAscii[column]))
                return null;
        }

        char[] stops = [.. Enumerable.Range(0, dfa.Boundary).Where(column => row[column].Target != state).SelectMany(column => dfa.Classes[column].Ranges)
            .SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)).Select(c => (char)c)];
        return stops.Length <= MaxRunStops ? SearchValues.Create(stops) : null;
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
