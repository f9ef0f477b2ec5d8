namespace Lexing.Core.Patterns;

internal static class PatternText
{
    /// <summary>A pattern in a group. The line break ends a trailing comment, and where there is none <c>(?x)</c> hides it.</summary>
    public static string Grouped(string pattern) => pattern.Contains('#') ? $"(?:{pattern}(?x)\n)" : $"(?:{pattern})";

    /// <summary>A pattern that matches only at the position where a search starts.</summary>
    public static string Anchored(string pattern) => @"\G" + Grouped(pattern);
}
