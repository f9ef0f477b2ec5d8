using System.Net;
using System.Runtime.CompilerServices;
using Languages.Highlighting;

namespace Highlight;

/// <summary>Fills Page.html. Line numbers come from its style sheet, so that they are not copied with the source.</summary>
internal static class HtmlFormat
{
    private static ReadOnlySpan<byte> LineNumber => "<i></i>"u8;

    public static void Write(string title, string text, Language language, Output output)
    {
        using var template = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream("Page.html")!);
        string[] page = template.ReadToEnd().Split("{{source}}");
        output.Write(page[0].Replace("{{title}}", WebUtility.HtmlEncode(Controls.Show(title)), StringComparison.Ordinal));
        output.Write(LineNumber);
        WritePieces(text, language, output);
        output.Write(page[1]);
    }

    private static void WritePieces(string text, Language language, Output output)
    {
        var openings = CategoryNames.Between("<span class=\"", "\"");
        var pairs = new PairNumbers();
        int done = 0;
        language.Split(text, WritePiece);
        WriteText(text, done, text.Length, output);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void WritePiece(Piece piece)
        {
            int pair = piece.Style.Closer is null ? 0 : pairs.Next(piece.Style);
            if (pair == 0 && piece.Style.Category is Category.Text or Category.Name or Category.Operator or Category.Punctuation)
                return;

            WriteText(text, done, piece.Start, output);
            output.Write(openings[(int)piece.Style.Category]);
            if (pair > 0)
            {
                output.Write(" data-pair=\""u8);
                output.Write(pair);
                output.Write("\""u8);
            }

            output.Write(">"u8);
            WriteText(text, piece.Start, piece.End, output);
            output.Write("</span>"u8);
            done = piece.End;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteText(string text, int start, int end, Output output)
    {
        for (int i = start; i < end; i++)
        {
            char c = text[i];
            if (c is not ('<' or '>' or '&') && (!char.IsControl(c) || c == '\t'))
                continue;

            output.Write(text.AsSpan(start, i - start));
            output.Write(c switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '\n' => "\n",

                // A browser drops or changes a bare CR, and breaks no line at an escaped one.
                '\r' => Controls.EndsLine(text, i) ? "&#13;<br>" : "&#13;",
                _ => WebUtility.HtmlEncode(Controls.Show(c)),
            });
            start = i + 1;
            if (Controls.EndsLine(text, i) && start < text.Length)
                output.Write(LineNumber);
        }

        output.Write(text.AsSpan(start, end - start));
    }
}
