using System.Text.RegularExpressions;
using Lexing.Core;

namespace Lexing.Generator.Emit;

/// <summary>Writes values as C#. Users' text comes out as printable ASCII, so nothing in it can end a literal or a comment.</summary>
internal static class Literals
{
    private const int MaxCommentLength = 120;

    public static string String(string text) => text.All(IsPrintable) && text.Contains('\\')
        ? $"@\"{text.Replace("\"", "\"\"")}\""
        : $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : Escape(c)))}\"";

    public static string Bool(bool value) => value ? "true" : "false";

    public static string Comment(string text) =>
        string.Concat(text.Take(MaxCommentLength).Select(Escape)) + (text.Length > MaxCommentLength ? "..." : "");

    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Options(RegexOptions options) =>
        string.Join(" | ", options.ToString().Split([", "], StringSplitOptions.None).Select(name => "RegexOptions." + name));

    private static bool IsPrintable(char c) => c is >= ' ' and <= '~';

    private static string Escape(char c) => IsPrintable(c) ? c.ToString() : Display.Escape(c);
}
