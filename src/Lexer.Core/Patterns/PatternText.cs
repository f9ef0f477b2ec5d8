namespace Lexing.Core.Patterns;

/// <summary>Wraps the text of a pattern without changing what it means.</summary>
internal static class PatternText
{
    /// <summary>A pattern that matches no text, not even the empty one.</summary>
    public const string MatchesNothing = @"[^\s\S]";

    /// <summary>
    /// A pattern in a group. A trailing <c># comment</c> would swallow the closing parenthesis, so a line break ends it.
    /// If the <c>#</c> starts no comment, <c>(?x)</c> makes the regex ignore that line break.
    /// </summary>
    public static string Grouped(string pattern) => pattern.Contains('#') ? $"(?:{pattern}(?x)\n)" : $"(?:{pattern})";

    /// <summary>A pattern that matches only at the position where a search starts.</summary>
    public static string Anchored(string pattern) => @"\G" + Grouped(pattern);
}
