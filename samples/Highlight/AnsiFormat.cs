using System.Runtime.CompilerServices;
using Languages.Highlighting;

namespace Highlight;

/// <summary>Uses the terminal's own sixteen colours, so that its theme decides.</summary>
internal static class AnsiFormat
{
    private static ReadOnlySpan<byte> Reset => "\e[0m"u8;

    public static void Write(string text, Language language, Output output, bool hasColour)
    {
        int done = 0;
        language.Split(text, WritePiece);
        WriteText(text, done, text.Length, [], output);

        // Pieces without a colour wait, and are written together before the next one that has one.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void WritePiece(Piece piece)
        {
            var colour = ColourOf(piece.Style.Category);
            if (!hasColour || colour.IsEmpty)
                return;
            WriteText(text, done, piece.Start, [], output);
            WriteText(text, piece.Start, piece.End, colour, output);
            done = piece.End;
        }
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWrittenAsItIs(char c, bool isColoured) => !char.IsControl(c) || c == '\t' || (c == '\n' && !isColoured);

    /// <summary>Resets the colour before each line end or other control character, since pagers show each line alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteText(string text, int start, int end, ReadOnlySpan<byte> colour, Output output)
    {
        while (start < end)
        {
            int stop = start;
            while (stop < end && IsWrittenAsItIs(text[stop], isColoured: !colour.IsEmpty))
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
