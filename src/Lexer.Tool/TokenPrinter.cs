using Lexing.Core;

namespace Lexing.Tool;

internal enum TokenFormat
{
    Table,
    Json,
}

/// <summary>Prints each token on a line of its own, as soon as it is read.</summary>
internal static class TokenPrinter
{
    public static void PrintTable(TokenReader<string> tokens, int longestKind, TextWriter output)
    {
        int width = Math.Max(longestKind, "Kind".Length);
        output.Write($"Line  Column  {"Kind".PadRight(width)}  Text\n");
        while (tokens.MoveNext())
            output.Write($"{tokens.Line,4}  {tokens.Column,6}  {Display.Escape(tokens.Kind).PadRight(width)}  {Quote(tokens.Text)}\n");
    }

    public static void PrintJson(TokenReader<string> tokens, TextWriter output)
    {
        while (tokens.MoveNext())
        {
            string place = $"\"start\":{tokens.Start},\"length\":{tokens.Length},\"line\":{tokens.Line},\"column\":{tokens.Column}";
            output.Write($"{{\"kind\":{Quote(tokens.Kind)},\"text\":{Quote(tokens.Text)},{place}}}\n");
        }
    }

    /// <summary>A string of both JSON and C#, in which nothing is invisible or can steer a terminal.</summary>
    private static string Quote(ReadOnlySpan<char> text) =>
        $"\"{Display.Escape(text.ToString().Replace("\\", @"\\").Replace("\"", "\\\""))}\"";
}
