using System.Runtime.CompilerServices;
using Languages.Highlighting;

namespace Highlight;

internal static class JsonFormat
{
    public static void Write(string text, Language language, Output output)
    {
        var endings = CategoryNames.Between("\",\"category\":\"", "\"}\n");
        int line = 1, lineStart = 0;
        language.Split(text, WritePiece);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void WritePiece(Piece piece)
        {
            output.Write("{\"start\":"u8);
            output.Write(piece.Start);
            output.Write(",\"length\":"u8);
            output.Write(piece.Length);
            output.Write(",\"line\":"u8);
            output.Write(line);
            output.Write(",\"column\":"u8);
            output.Write(piece.Start - lineStart + 1);

            // Neither an enum nor a rule file allows a name that JSON would have to escape.
            output.Write(",\"kind\":\""u8);
            output.Write(piece.Style.Kind);
            output.Write(endings[(int)piece.Style.Category]);

            for (int i = piece.Start; i < piece.End; i++)
            {
                if (Controls.EndsLine(text, i))
                    (line, lineStart) = (line + 1, i + 1);
            }
        }
    }
}
