using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>How far lines have been counted in a text. It only moves forward, so counting is linear in all.</summary>
/// <param name="Line">The line of the last offset that was asked for.</param>
/// <param name="LineStart">The offset at which that line starts.</param>
/// <param name="ValidUntil">All offsets from the last one asked for and below this are on that line.</param>
internal readonly record struct LineCounter(int Line, int LineStart, int ValidUntil)
{
    /// <summary>A copy of a lexer counts for itself, so the search for the end of a long line must be bounded.</summary>
    private const int MaxLookahead = 256;

    public static LineCounter StartingAt(int origin) => new(1, origin, origin + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineCounter At(ReadOnlySpan<char> text, int offset) => offset < ValidUntil ? this : Advance(Line, LineStart, ValidUntil, text, offset);

    public int ColumnOf(int offset) => offset - LineStart + 1;

    public Place PlaceOf(ReadOnlySpan<char> text, int offset)
    {
        var counted = At(text, offset);
        return new(offset, counted.Line, counted.ColumnOf(offset));
    }

    private static LineCounter Advance(int line, int lineStart, int validUntil, ReadOnlySpan<char> text, int offset)
    {
        var passed = text[(validUntil - 1)..offset];

        // The \n of a \r\n is on the line that it ends.
        if (offset < text.Length && text[offset] == '\n' && passed[^1] == '\r')
            passed = passed[..^1];

        if (passed.LastIndexOfAny('\n', '\r') is >= 0 and int lastBreak)
        {
            lineStart = validUntil + lastBreak;
            line += lastBreak == 0 ? 1 : CountBreaks(passed[..(lastBreak + 1)]);
        }

        var ahead = text.Slice(offset, Math.Min(text.Length - offset, MaxLookahead));
        int nextBreak = ahead.IndexOfAny('\n', '\r');
        return new(line, lineStart, offset + 1 + (nextBreak >= 0 ? nextBreak : ahead.Length));
    }

    private static int CountBreaks(ReadOnlySpan<char> text)
    {
        int returns = text.Count('\r');
        return text.Count('\n') + (returns == 0 ? 0 : returns - text.Count("\r\n"));
    }
}
