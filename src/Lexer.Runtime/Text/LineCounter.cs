using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>How far lines have been counted in a text. It only moves forward, so counting is linear in all.</summary>
/// <param name="Line">The line of the last offset that was asked for.</param>
/// <param name="LineStart">The offset at which that line would start if each of its columns took one unit.</param>
/// <param name="ValidUntil">The other two hold for all offsets from the last one asked for and below this.</param>
internal readonly record struct LineCounter(int Line, int LineStart, int ValidUntil)
{
    /// <summary>A copy of a lexer counts for itself, so the search for the end of a long line must be bounded.</summary>
    private const int MaxLookahead = 256;

    public static LineCounter StartingAt(int origin) => new(1, origin, origin + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineCounter At<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct => offset < ValidUntil ? this
        : typeof(TUnit) == typeof(char) ? Advance(Line, LineStart, ValidUntil - 1, Characters.AsChars(text), offset)
        : AdvanceInUtf8(Line, LineStart, ValidUntil - 1, Characters.AsBytes(text), offset);

    public int ColumnOf(int offset) => offset - LineStart + 1;

    public Place PlaceOf<TUnit>(ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        var counted = At(text, offset);
        return new(offset, counted.Line, counted.ColumnOf(offset));
    }

    private static LineCounter Advance(int line, int lineStart, int from, ReadOnlySpan<char> text, int offset)
    {
        PassBreaks(ref line, ref lineStart, from, text, offset);
        var ahead = text.Slice(offset, Math.Min(text.Length - offset, MaxLookahead));
        return new(line, lineStart, offset + 1 + (ahead.IndexOfAny('\n', '\r') is >= 0 and int found ? found : ahead.Length));
    }

    private static LineCounter AdvanceInUtf8(int line, int lineStart, int from, ReadOnlySpan<byte> text, int offset)
    {
        int lineBefore = line;
        PassBreaks(ref line, ref lineStart, from, text, offset);
        for (var rest = text[(line == lineBefore ? from : lineStart)..offset]; rest.IndexOfAnyExcept(Utf8.OneColumn) is >= 0 and int wide;)
        {
            var (codePoint, width) = Characters.Read(rest, wide);
            lineStart += width - (codePoint > char.MaxValue ? 2 : 1);
            rest = rest[(wide + width)..];
        }

        var ahead = text.Slice(offset, Math.Min(text.Length - offset, MaxLookahead));
        return new(line, lineStart, offset + 1 + (ahead.IndexOfAnyExcept(Utf8.OneColumn) is >= 0 and int found ? found : ahead.Length));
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

    private static class Utf8
    {
        public static readonly SearchValues<byte> OneColumn = SearchValues.Create([.. Enumerable.Range(0, 0x80).Where(c => c is not ('\n' or '\r')).Select(c => (byte)c)]);
    }
}
