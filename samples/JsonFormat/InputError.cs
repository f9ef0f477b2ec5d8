using Lexing;

namespace JsonFormat;

internal static class InputError
{
    public static InvalidDataException At(string text, int position, string problem)
    {
        var lines = new LineMap(text);
        return new($"{problem} at line {lines.GetLine(position)}, column {lines.GetColumn(position)}.");
    }
}
