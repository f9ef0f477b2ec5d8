using System.Globalization;
using System.Text;
using Lexing.Core;
using static System.Globalization.UnicodeCategory;

namespace Lexing.Text;

/// <summary>Shows a place in a text as its line with carets under it. It reads only a little text, however long the line is.</summary>
/// <remarks>
/// A tab before the place is copied to the carets' line, so the two lines agree whatever the width of a tab:
/// <code>
/// {tab}print(1 23)
/// {tab}        ^^
/// </code>
/// </remarks>
internal static class Excerpts
{
    /// <summary>In cells: the most to show of a line, and the least to show before the place if the line is longer.</summary>
    private const int MaxWidth = 100, MinWidthBefore = 60;

    /// <summary>How many units to read on each side of the place. That is more than fit, even at four bytes a character.</summary>
    private const int Reach = 5 * MaxWidth;

    private const int TabWidth = 4;
    private const string Ellipsis = "...";

    /// <param name="text">The text at hand, which in a stream may lack both ends of the line.</param>
    /// <param name="offset">Where the carets start.</param>
    /// <param name="length">How much text they stand under. They end with the line, and there is always one.</param>
    /// <param name="column">The column of the offset.</param>
    public static string Of<TUnit>(ReadOnlySpan<TUnit> text, int offset, int length, long column)
        where TUnit : struct
    {
        string before = Decode(text[Math.Max(offset - Reach, 0)..offset]);
        before = before[(int)Math.Max(before.Length - (column - 1), 0)..];
        bool isCutBefore = before.Length < column - 1;

        var rest = text.Slice(offset, Math.Min(text.Length - offset, Reach));
        string after = Decode(rest);
        int lineEnd = after.AsSpan().IndexOfAny('\r', '\n');
        bool isCutAfter = lineEnd < 0 && offset + rest.Length < text.Length;
        int markedLength = Decode(rest[..Math.Min(Math.Max(length, 0), rest.Length)]).Length;

        // The place may be the \n of a \r\n.
        var left = CellsOf(before.TrimEnd('\r'), markedLength: 0);
        var right = CellsOf(lineEnd < 0 ? after : after[..lineEnd], Math.Max(markedLength, 1));

        left.Reverse();
        isCutBefore |= Cut(left, Math.Max(MaxWidth - WidthOf(right), MinWidthBefore));
        left.Reverse();
        isCutAfter |= Cut(right, MaxWidth - WidthOf(left));
        if (isCutBefore)
            left.Insert(0, new(Ellipsis, Ellipsis.Length, IsMarked: false));
        return Draw(left, right, isCutAfter ? Ellipsis : "");
    }

    private static string Draw(List<Cell> left, List<Cell> right, string end)
    {
        string line = string.Concat(left.Concat(right).Select(cell => cell.Text));
        string indent = string.Concat(left.Select(cell => cell.Text == "\t" ? "\t" : new string(' ', cell.Width)));
        int carets = Math.Max(WidthOf(right.Where(cell => cell.IsMarked)), 1);
        return $"{line}{end}\n{indent}{new string('^', carets)}";
    }

    private static string Decode<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct =>
        typeof(TUnit) == typeof(char) ? Characters.AsChars(text).ToString() : Encoding.UTF8.GetString(Characters.AsBytes(text));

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
