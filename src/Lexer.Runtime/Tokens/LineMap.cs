using Lexing.Text;

namespace Lexing;

/// <summary>Gives the line and column of any offset in a text, for tokens that were kept in a list.</summary>
/// <remarks>A line ends with <c>\n</c>, <c>\r\n</c> or <c>\r</c>. The map does not keep the text.</remarks>
public sealed class LineMap
{
    private readonly List<int> _lineStarts;
    private readonly int _length;

    /// <summary>Finds the lines of a text.</summary>
    /// <param name="text">The whole text that was lexed.</param>
    public LineMap(ReadOnlySpan<char> text)
    {
        _length = text.Length;
        _lineStarts = [Characters.Origin(text)];
        int position = 0;
        while (text[position..].IndexOfAny('\n', '\r') is >= 0 and int found)
        {
            int lineEnd = position + found;
            position = lineEnd + (text[lineEnd..].StartsWith("\r\n") ? 2 : 1);
            _lineStarts.Add(position);
        }
    }

    /// <inheritdoc cref="LineMap(ReadOnlySpan{char})"/>
    public LineMap(string? text)
        : this(text.AsSpan())
    {
    }

    /// <summary>The line of an offset, counted from 1.</summary>
    /// <param name="offset">An offset from 0 to the length of the text.</param>
    /// <exception cref="ArgumentOutOfRangeException">The offset is outside the text.</exception>
    public int GetLine(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, _length);
        int found = _lineStarts.BinarySearch(offset);

        // A byte-order mark stands before the start of line 1, and counts as a part of it.
        return found >= 0 ? found + 1 : Math.Max(~found, 1);
    }

    /// <summary>The column of an offset, counted from 1 in UTF-16 code units.</summary>
    /// <param name="offset">An offset from 0 to the length of the text.</param>
    /// <exception cref="ArgumentOutOfRangeException">The offset is outside the text.</exception>
    public int GetColumn(int offset) => Math.Max(offset - _lineStarts[GetLine(offset) - 1], 0) + 1;
}
