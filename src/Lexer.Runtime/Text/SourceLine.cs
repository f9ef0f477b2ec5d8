using System.Globalization;
using Lexing.Core;
using static System.Globalization.UnicodeCategory;

namespace Lexing.Text;

/// <summary>A copy of the line around a place, to be drawn with carets under the place. It is short, however long the line is.</summary>
/// <remarks>
/// A tab before the place is copied to the carets' line, so the two lines agree whatever the width of a tab:
/// <code>
/// {tab}print(1 23)
/// {tab}        ^^
/// </code>
/// </remarks>
internal sealed class SourceLine
{
    /// <summary>In cells: the most to show of a line, and the least to show before the place if the line is longer.</summary>
    private const int MaxWidth = 100, MinWidthBefore = 60;

    /// <summary>How many units to read on each side of the place. That is more than fit, even at four bytes a character.</summary>
    private const int Reach = 5 * MaxWidth;

    private const int TabWidth = 4;
    private const string Ellipsis = "...";

    private readonly string _before, _after;
    private readonly int _markedLength;
    private readonly bool _isCutBefore, _isCutAfter;

    private SourceLine(string before, string after, int markedLength, bool isCutBefore, bool isCutAfter) =>
        (_before, _after, _markedLength, _isCutBefore, _isCutAfter) = (before, after, markedLength, isCutBefore, isCutAfter);

    /// <param name="text">The text at hand, which in a stream may lack both ends of the line.</param>
    /// <param name="offset">Where the carets start.</param>
    /// <param name="length">How much text they stand under. They end with the line, and there is always one.</param>
    /// <param name="column">The column of the offset.</param>
    public static SourceLine Around<TUnit>(ReadOnlySpan<TUnit> text, int offset, int length, long column)
        where TUnit : struct
    {
        string before = Characters.ToString(text[Math.Max(offset - Reach, 0)..offset]);
        before = before[(int)Math.Max(before.Length - (column - 1), 0)..];

        var rest = text.Slice(offset, Math.Min(text.Length - offset, Reach));
        string after = Characters.ToString(rest);
        int lineEnd = after.AsSpan().IndexOfAny('\r', '\n');
        int markedLength = Characters.ToString(rest[..Math.Clamp(length, 0, rest.Length)]).Length;

        // The place may be the \n of a \r\n.
        return new(
            before.TrimEnd('\r'),
            lineEnd < 0 ? after : after[..lineEnd],
            Math.Max(markedLength, 1),
            isCutBefore: before.Length < column - 1,
            isCutAfter: lineEnd < 0 && offset + rest.Length < text.Length);
    }

    /// <summary>The line, a line feed, and the carets.</summary>
    public string Draw()
    {
        var left = CellsOf(_before, markedLength: 0);
        var right = CellsOf(_after, _markedLength);

        left.Reverse();
        bool isCutBefore = Cut(left, Math.Max(MaxWidth - WidthOf(right), MinWidthBefore)) || _isCutBefore;
        left.Reverse();
        bool isCutAfter = Cut(right, MaxWidth - WidthOf(left)) || _isCutAfter;
        if (isCutBefore)
            left.Insert(0, new(Ellipsis, Ellipsis.Length, IsMarked: false));

        string line = string.Concat(left.Concat(right).Select(cell => cell.Text)) + (isCutAfter ? Ellipsis : "");
        string indent = string.Concat(left.Select(cell => cell.Text == "\t" ? "\t" : new string(' ', cell.Width)));
        int carets = Math.Max(WidthOf(right.Where(cell => cell.IsMarked)), 1);
        return $"{line}\n{indent}{new string('^', carets)}";
    }

    private static List<Cell> CellsOf(string text, int markedLength)
    {
        var cells = new List<Cell>();
        for (int index = 0, length; index < text.Length; index += length)
        {
            length = char.IsSurrogatePair(text, index) ? 2 : 1;
            cells.Add(CellOf(text.Substring(index, length), isMarked: index < markedLength, isFirst: index == 0));
        }

        return cells;
    }

    private static Cell CellOf(string character, bool isMarked, bool isFirst)
    {
        // Carets cannot stretch as a tab does.
        if (character == "\t")
            return isMarked ? new(" ", 1, isMarked) : new("\t", TabWidth, isMarked);

        var category = CharUnicodeInfo.GetUnicodeCategory(character, 0);
        int width = TerminalWidth.Of(character.Length == 2 ? char.ConvertToUtf32(character, 0) : character[0], category);
        bool isInvisible = category is Control or Format or Surrogate or LineSeparator or ParagraphSeparator || (width == 0 && isFirst);
        if (!isInvisible)
            return new(character, width, isMarked);

        string escaped = string.Concat(character.Select(Display.Escape));
        return new(escaped, escaped.Length, isMarked);
    }

    private static int WidthOf(IEnumerable<Cell> cells) => cells.Sum(cell => cell.Width);

    /// <summary>Keeps the first cells that fit a width, and says whether there were more.</summary>
    private static bool Cut(List<Cell> cells, int width)
    {
        int fitting = 0;
        while (fitting < cells.Count && (width -= cells[fitting].Width) >= 0)
            fitting++;
        bool hasMore = fitting < cells.Count;
        cells.RemoveRange(fitting, cells.Count - fitting);
        return hasMore;
    }

    /// <summary>One character as it is shown.</summary>
    private sealed record Cell(string Text, int Width, bool IsMarked);
}
