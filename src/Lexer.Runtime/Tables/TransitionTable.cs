using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Tables;

/// <summary>A <see cref="Dfa"/> laid out to be run. A state is the index of its row's first edge.</summary>
internal sealed class TransitionTable
{
    private readonly CharSet[] _classes;
    private readonly Edge[] _edges;
    private readonly int[][] _starts;

    /// <summary>Each character's column plus one, or 0 until it is first met.</summary>
    private readonly ushort[] _columns = new ushort[char.MaxValue + 1];

    public TransitionTable(Dfa dfa)
    {
        int width = dfa.Boundary + 1;
        _classes = dfa.Classes;
        _edges = new Edge[dfa.Edges.Length * width];
        for (int i = 0; i < _edges.Length; i++)
        {
            var edge = dfa.Edges[i / width][i % width];
            _edges[i] = edge with { Target = edge.Target * width };
        }

        _starts = Array.ConvertAll(dfa.Starts, starts => Array.ConvertAll(starts, state => state * width));
    }

    public int Match(int entry, ReadOnlySpan<char> text, int origin, int start, out int end) => Run(entry, text, origin, start, out end, out _);

    /// <summary>The position of the character that ends a run, which may be the end of the text.</summary>
    public int LastSeen(int entry, ReadOnlySpan<char> text, int origin, int start)
    {
        Run(entry, text, origin, start, out _, out int last);
        return last;
    }

    private int Run(int entry, ReadOnlySpan<char> text, int origin, int start, out int end, out int last)
    {
        int state = _starts[entry][start == origin ? _classes.Length : ColumnOf(text[start - 1])];
        int rule = Dfa.NoRule;
        end = start;
        int position = start;
        for (; state != Dfa.Dead; position++)
        {
            var edge = _edges[state + ((uint)position < (uint)text.Length ? ColumnOf(text[position]) : _classes.Length)];
            if (edge.Accepts)
                (rule, end) = (edge.Accept, position);
            state = edge.Target;
        }

        last = Math.Max(position - 1, start);
        return rule;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ColumnOf(char c) => _columns[c] is > 0 and var known ? known - 1 : Classify(c);

    /// <summary>Threads may race here, but they write the same value.</summary>
    private int Classify(char c)
    {
        int column = 0;
        while (!_classes[column].Contains(c))
            column++;
        _columns[c] = (ushort)(column + 1);
        return column;
    }
}
