using System.Text.RegularExpressions;
using Lexing.Core;

namespace Lexing.Import.Writing;

/// <summary>Writes a grammar's text into C#, so that nothing in it can end a string or a comment, or hide from a reader.</summary>
internal static class CSharpText
{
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

    /// <summary>A line comment for each line of a text.</summary>
    public static IEnumerable<string> Comment(string text, string indent = "") =>
        text.Split('\n').Select(line => $"// {indent}{Display.Escape(line.Replace("\t", "    "))}".TrimEnd());

    public static string Options(RegexOptions options) =>
        string.Join(" | ", options.ToString().Split(", ").Select(name => "RegexOptions." + name));
}
