using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: which line ends count, and the levels of indentation. A tab goes to the next multiple of 8, as in Python.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Generated code needs no operators.")]
public struct Layout : IEquatable<Layout>
{
    private const int Capacity = 100;
    private const int TabWidth = 8;

    private Levels _levels;
    private int _depth, _openPairs, _width;
    private bool _hasToken, _isMeasured;

    /// <summary>Measures the indentation, if the cursor is at the start of a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure<TUnit>(ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (!_isMeasured)
            MeasureLine(ref cursor);
    }

    /// <summary>
    /// Call before the token at an offset, or with the end of the text, until it gives 0. Then 1 is an indent, -1 a
    /// dedent, and 2 a fault that it has recorded. For those it selects the empty text at the offset.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChangeBefore<TUnit>(int start, ref Cursor<TUnit> cursor)
        where TUnit : struct => _hasToken ? 0 : Change(start, ref cursor);

    /// <summary>Notes a token that counts, which opens (1) or closes (-1) a pair, or neither (0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(int nesting)
    {
        _hasToken = true;
        _openPairs = Math.Max(_openPairs + nesting, 0);
    }

    /// <summary>Notes the end of a line, and says whether it is a token.</summary>
    public bool EndLine(bool isEndOfText)
    {
        if (_openPairs > 0 && !isEndOfText)
            return false;
        bool hadToken = _hasToken;
        (_hasToken, _isMeasured, _width) = (false, false, 0);
        return hadToken;
    }

    /// <inheritdoc/>
    public readonly bool Equals(Layout other) =>
        (_openPairs, _width, _hasToken, _isMeasured) == (other._openPairs, other._width, other._hasToken, other._isMeasured) && _levels[.._depth].SequenceEqual(other._levels[..other._depth]);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Layout other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => HashCode.Combine(_depth, _openPairs, _width, _hasToken);

    private void MeasureLine<TUnit>(ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        _width = 0;
        for (int ahead = 0; cursor.Peek(ahead) is (' ' or '\t' or '\f') and int blank; ahead++)
            _width = blank == '\f' ? 0 : Math.Min(_width + (blank == '\t' ? TabWidth - (_width % TabWidth) : 1), ushort.MaxValue + 1);
        _isMeasured = !cursor.IsUndecided;
    }

    private int Change<TUnit>(int start, ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (_width == LevelAt(_depth))
            return 0;

        cursor.Select(start, start);
        bool isDeeper = _width > LevelAt(_depth);
        string? problem = _width > ushort.MaxValue ? $"The line is indented by more than {ushort.MaxValue} columns"
            : isDeeper && _depth == Capacity ? $"Indentation is nested more than {Capacity} deep"
            : !isDeeper && _width > 0 && !((ReadOnlySpan<ushort>)_levels)[.._depth].Contains((ushort)_width) ? $"The indentation of {_width} matches no outer level"
            : null;
        if (problem is not null)
            return cursor.Reject(new Text.Fault(problem, start)) ? 0 : 2;

        if (isDeeper)
            _levels[_depth++] = (ushort)_width;
        else
            _depth--;
        return isDeeper ? 1 : -1;
    }

    private readonly int LevelAt(int depth) => depth == 0 ? 0 : _levels[depth - 1];

    [InlineArray(Capacity)]
    private struct Levels
    {
        private ushort _first;
    }
}
