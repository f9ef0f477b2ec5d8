using System.Text.RegularExpressions;

namespace Lexing.Core.Analysis;

/// <summary>Reads a rule's name for a hint of what the rule is for. BlockComment and BLOCK_COMMENT each have two words.</summary>
internal static class NameWords
{
    private static readonly Regex Word = new("[A-Z]?[a-z]+|[A-Z]+(?![a-z])");

    /// <param name="name">The name.</param>
    /// <param name="words">A pattern for the words to look for, in lower case.</param>
    public static bool HasAny(string name, string words) =>
        Word.Matches(name).Cast<Match>().Any(word => Regex.IsMatch(word.Value.ToLowerInvariant(), $"^(?:{words})$"));
}
