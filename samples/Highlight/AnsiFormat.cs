using System.Runtime.CompilerServices;
using Languages.Highlighting;

namespace Highlight;

/// <summary>Uses the terminal's own sixteen colours, so that its theme decides.</summary>
internal static class AnsiFormat
{
    private static ReadOnlySpan<byte> Reset => "\e[0m"u8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(string text, List<Piece> pieces, Output output, bool hasColour)
    {
        int done = 0;
        foreach (var piece in pieces)
        {
            if (hasColour && ColourOf(piece.Style.Category) is { IsEmpty: false } colour)
            {
                WriteText(text, done, piece.Start, [], output);
                WriteText(text, piece.Start, done = piece.End, colour, output);
            }
        }

        WriteText(text, done, text.Length, [], output);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> ColourOf(Category category) => category switch
    {
        Category.Keyword => "\e[35m"u8,
        Category.Variable or Category.Attribute => "\e[36m"u8,
        Category.Number => "\e[33m"u8,
        Category.String => "\e[32m"u8,
        Category.Comment => "\e[90m"u8,
        Category.Meta => "\e[31m"u8,
        Category.Tag => "\e[34m"u8,
        _ => [],
    };

    /// <summary>No colour lasts past a control character, since pagers take each line alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteText(string text, int start, int end, ReadOnlySpan<byte> colour, Output output)
    {
        while (start < end)
        {
            int stop = start;
            while (stop < end && text[stop] is var c && (!char.IsControl(c) || c == '\t' || (c == '\n' && colour.IsEmpty)))
                stop++;

            if (stop == start)
            {
                // A lone CR would let the next line overwrite this one.
                output.Write(Controls.EndsLine(text, stop) ? "\n" : text[stop] == '\r' ? "\r" : Controls.Show(text[stop]));
                stop++;
            }
            else if (colour.IsEmpty)
            {
                output.Write(text.AsSpan(start, stop - start));
            }
            else
            {
                output.Write(colour);
                output.Write(text.AsSpan(start, stop - start));
                output.Write(Reset);
            }

            start = stop;
        }
    }
}
