using System.Text.RegularExpressions;
using Lexing.Core;

namespace Lexing.Import.Writing;

/// <summary>Writes a grammar's text into C#, so that nothing in it can end a string or a comment, or hide from a reader.</summary>
internal static class CSharpText
{
    /// <summary>The last line of a wrapped pattern may be longer by the slack. Rather than become too many, all lines grow.</summary>
    private const int LineLength = 90, Slack = 15, MaxLines = 250;

    private static readonly HashSet<string> Keywords =
    [
        .. """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event
        explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null
        object operator out override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static
        string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        __arglist __makeref __reftype __refvalue
        """.Split(' ', '\n'),
    ];

    public static bool IsKeyword(string name) => Keywords.Contains(name);

    public static string Name(string identifier) => IsKeyword(identifier) ? "@" + identifier : identifier;

    /// <summary>A string literal, which is verbatim where that saves doubling backslashes.</summary>
    public static string String(string text) => text.Contains('\\') && Display.Escape(text) == text
        ? $"@\"{text.Replace("\"", "\"\"")}\""
        : $"\"{Display.Escape(text.Replace("\\", @"\\").Replace("\"", "\\\""))}\"";

    /// <summary>A long pattern as a sum of string literals, one to a line. Each line but the first starts with <c>+</c>.</summary>
    public static string WrappedString(string text)
    {
        int width = Math.Max(LineLength, text.Length / MaxLines);
        var pieces = new List<string>();
        int start = 0;
        while (text.Length - start > width + Slack)
        {
            int length = BreakIn(text.AsSpan(start, width));
            pieces.Add(text.Substring(start, length));
            start += length;
        }

        return string.Join("\n    + ", pieces.Append(text[start..]).Select(String));
    }

    /// <summary>Any place would do, but an alternative, a group or an item of a set reads best at the start of a line.</summary>
    private static int BreakIn(ReadOnlySpan<char> line)
    {
        foreach (char first in @"|(\")
        {
            for (int i = line.Length - 1; i > line.Length / 2; i--)
            {
                if (line[i] == first && line[i - 1] is not ('\\' or '-'))
                    return i;
            }
        }

        return char.IsHighSurrogate(line[^1]) ? line.Length - 1 : line.Length;
    }

    /// <summary>A line comment for each line of a text.</summary>
    public static IEnumerable<string> Comment(string text, string indent = "") =>
        text.Split('\n').Select(line => $"// {indent}{Display.Escape(line.Replace("\t", "    "))}".TrimEnd());

    public static string Options(RegexOptions options) =>
        string.Join(" | ", options.ToString().Split(", ").Select(name => "RegexOptions." + name));
}
