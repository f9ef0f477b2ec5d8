using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>
/// The line and column of one offset, and the line starts among the next 64. Within that stretch an answer takes no branch.
/// </summary>
/// <remarks>
/// For "ab\ncd\ne" from offset 0, lines start at 3 and 6, so the mask is 0b1001000. Offset 4 has one bit at or below it, so it is
/// on line 2. That bit lies one back, so it is in column 2.
/// </remarks>
internal readonly struct LineCounter
{
    private const int Stretch = LineEnds.Stretch;

    private readonly ulong _lineStarts;
    private readonly int _line, _column, _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineCounter(int from, int line, int column, int length = 1, ulong lineStarts = 0)
    {
        From = from;
        _length = length;
        _line = line;
        _column = column;
        _lineStarts = lineStarts;
    }

    /// <summary>The first offset of the stretch.</summary>
    public int From { get; }

    public static LineCounter StartingAt(int origin) => new(origin, 1, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int offset) => (uint)(offset - From) < (uint)_length;

    /// <summary>A counter that holds an offset, which must not lie before this one's.</summary>
    public LineCounter At<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        var counter = this;
        if (offset >= From + _length)
            Advance(ref counter, text, offset);
        return counter;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf(int offset) => _line + BitOperations.PopCount(StartsUpTo(offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int offset)
    {
        // With no line start in the mask this counts 64, and the column goes on from the stretch's first.
        int sinceLineStart = BitOperations.LeadingZeroCount(StartsUpTo(offset));
        int allOnesInFirstLine = -(sinceLineStart / Stretch);
        int correction = offset - From + _column - Stretch - 1;
        return sinceLineStart + 1 + (allOnesInFirstLine & correction);
    }

    /// <summary>Moves a counter on until it holds an offset that lies beyond it.</summary>
    public static void Advance<TUnit>(ref LineCounter counter, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        do
        {
            // The next stretch can start at the last offset of a whole one. A longer way is counted in one go.
            int from = counter.From + counter._length - 1;
            int line = counter.LineOf(from), column = counter.ColumnOf(from);
            if (counter._length < Stretch || offset - from > 2 * Stretch)
            {
                (line, column) = Count(text, from, line, column, offset);
                from = offset;
            }

            var (length, lineStarts) = LineEnds.Find(text[from..]);
            counter = new(from, line, column, length, lineStarts);
        }
        while (!counter.Holds(offset));
    }

    /// <summary>A counter at an earlier offset. <paramref name="first"/> is at or before every offset that is asked about.</summary>
    public LineCounter Back<TUnit>(ReadOnlySpan<TUnit> text, int offset, LineCounter first)
        where TUnit : struct
    {
        var (lines, columns) = Count(text, offset, 0, 0, From);
        int column = _column - columns;
        if (lines > 0)
        {
            // The last unit is left out of the search, since it may be the \r of a \r\n.
            int lastBreak = LineEnds.LastIn(text[first.From..Math.Max(offset - 1, first.From)]);
            column = Count(text, first.From + lastBreak + 1, 0, lastBreak < 0 ? first._column : 1, offset).Column;
        }

        var (length, lineStarts) = LineEnds.Find(text[offset..]);
        return new(offset, _line - lines, column, length, lineStarts);
    }

    /// <summary>The mask shifted so that its top bit is that of the offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong StartsUpTo(int offset) => _lineStarts << (Stretch - 1 - (offset - From));

    /// <summary>The line and column of an offset, from those of an earlier one.</summary>
    private static (int Line, int Column) Count<TUnit>(ReadOnlySpan<TUnit> text, int from, int line, int column, int offset)
        where TUnit : struct
    {
        // The \n of a \r\n is on the line that it ends.
        bool splitsPair = offset > from && offset < text.Length
            && Characters.UnitAt(text, offset) == '\n' && Characters.UnitAt(text, offset - 1) == '\r';
        var passed = text[from..(splitsPair ? offset - 1 : offset)];

        int lastBreak = LineEnds.LastIn(passed);
        if (lastBreak < 0)
            return (line, column + Utf16Length(text[from..offset]));
        return (line + LineEnds.CountIn(passed[..(lastBreak + 1)]), 1 + Utf16Length(text[(from + lastBreak + 1)..offset]));
    }

    private static int Utf16Length<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        if (typeof(TUnit) == typeof(char) || System.Text.Ascii.IsValid(Characters.AsBytes(text)))
            return text.Length;

        int length = 0;
        for (int position = 0, width; position < text.Length; position += width)
            length += Characters.Read(text, position, out width) > char.MaxValue ? 2 : 1;
        return length;
    }
}
