using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>
/// How far lines have been counted in a text, and the line ends in a window from there on. Within the window a line and
/// a column take no branch. The counter only moves forward, so counting is linear in all.
/// </summary>
internal readonly struct LineCounter
{
    private const int Window = LineEnds.Window;

    /// <summary>A bit for each offset in the window at which a line starts, but the first.</summary>
    private readonly ulong _lineStarts;

    /// <summary>Those of the window's first offset.</summary>
    private readonly int _line, _column;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineCounter(int from, int line, int column, int length = 1, ulong lineStarts = 0)
    {
        From = from;
        ValidUntil = from + length;
        _line = line;
        _column = column;
        _lineStarts = lineStarts;
    }

    /// <summary>The window's first offset.</summary>
    public int From { get; }

    /// <summary>The offset after the window.</summary>
    public int ValidUntil { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LineCounter StartingAt(int origin) => new(origin, 1, 1);

    /// <summary>A counter whose window holds an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineCounter At<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct => offset < ValidUntil ? this : Moved(this, text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf(int offset) => _line + BitOperations.PopCount(UpTo(offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int offset)
    {
        // With no line start the count is 64, and picks the column in the first line.
        int sinceStart = BitOperations.LeadingZeroCount(UpTo(offset));
        return sinceStart + 1 + (-(sinceStart >> 6) & (offset - From + _column - Window - 1));
    }

    public Place PlaceOf<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        var counted = At(text, offset);
        return new(offset, counted.LineOf(offset), counted.ColumnOf(offset));
    }

    /// <summary>Moves a counter's window on, until it holds an offset beyond it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Move<TUnit>(ref LineCounter counter, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        do
        {
            // The next window can start where a whole one ends. A longer way is searched.
            int from = counter.ValidUntil - 1, line = counter.LineOf(from), column = counter.ColumnOf(from);
            if (from - counter.From < Window - 1 || offset - from > 2 * Window)
                ((line, column), from) = (Count(text, from, line, column, offset), offset);
            var (length, lineStarts) = LineEnds.Find(text[from..]);
            counter = new(from, line, column, length, lineStarts);
        }
        while (offset >= counter.ValidUntil);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LineCounter Moved<TUnit>(LineCounter counter, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        Move(ref counter, text, offset);
        return counter;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong UpTo(int offset) => _lineStarts << ~(offset - From);

    /// <summary>The line and column of an offset, from those of an earlier one.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (int Line, int Column) Count<TUnit>(ReadOnlySpan<TUnit> text, int from, int line, int column, int offset)
        where TUnit : struct
    {
        // Only a default lexer or lexeme has an empty window.
        if (from < 0)
            return (1, 1);

        int lineBefore = line, lineStart = from + 1 - column;
        if (typeof(TUnit) == typeof(char))
        {
            PassBreaks(ref line, ref lineStart, from, Characters.AsChars(text), offset);
            return (line, offset - lineStart + 1);
        }

        var bytes = Characters.AsBytes(text);
        PassBreaks(ref line, ref lineStart, from, bytes, offset);
        for (var rest = bytes[(line == lineBefore ? from : lineStart)..offset]; rest.IndexOfAnyExcept(Ascii.Bytes) is >= 0 and int wide;)
        {
            var (codePoint, width) = Characters.Read(rest, wide);
            lineStart += width - (codePoint > char.MaxValue ? 2 : 1);
            rest = rest[(wide + width)..];
        }

        return (line, offset - lineStart + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PassBreaks<TUnit>(ref int line, ref int lineStart, int from, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct, IBinaryInteger<TUnit>
    {
        var (lineFeed, carriageReturn) = (TUnit.CreateTruncating(10), TUnit.CreateTruncating(13));
        var passed = text[from..offset];

        // The \n of a \r\n is on the line that it ends.
        if (offset < text.Length && text[offset] == lineFeed && passed[^1] == carriageReturn)
            passed = passed[..^1];

        int lastBreak = passed.LastIndexOfAny(lineFeed, carriageReturn);
        if (lastBreak < 0)
            return;

        lineStart = from + lastBreak + 1;
        passed = passed[..(lastBreak + 1)];
        line += lastBreak == 0 ? 1
            : passed.Count(lineFeed) + (passed.Count(carriageReturn) is > 0 and int returns ? returns - passed.Count([carriageReturn, lineFeed]) : 0);
    }

    private static class Ascii
    {
        public static readonly SearchValues<byte> Bytes = SearchValues.Create([.. Enumerable.Range(0, 0x80).Select(c => (byte)c)]);
    }
}
