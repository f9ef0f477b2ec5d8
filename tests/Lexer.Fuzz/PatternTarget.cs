using System.Text;
using System.Text.RegularExpressions;

namespace Lexing.Fuzz;

/// <summary>Fuzzes the pattern parser, the rule compiler and the checks, and holds the first token against <see cref="Regex"/>.</summary>
/// <remarks>
/// An input has a line of letters that choose options, a line of text to lex with ¶ for each line feed, and then a line for each
/// pattern. Besides the letters in the table, <c>l</c> sets Longest and <c>c</c> sets CodePoints.
/// </remarks>
internal static class PatternTarget
{
    private static readonly Dictionary<char, RegexOptions> OptionsByLetter = new()
    {
        ['i'] = RegexOptions.IgnoreCase,
        ['m'] = RegexOptions.Multiline,
        ['s'] = RegexOptions.Singleline,
        ['x'] = RegexOptions.IgnorePatternWhitespace,
        ['n'] = RegexOptions.ExplicitCapture,
        ['e'] = RegexOptions.ECMAScript,
    };

    public static void Run(byte[] input)
    {
        if (Encoding.UTF8.GetString(input).TrimEnd('\n').Split('\n') is not [var letters, var line, _, ..] lines)
            return;

        string[] patterns = lines[2..];
        string text = line.Replace('¶', '\n').TrimStart('\uFEFF');
        var options = letters.Aggregate(RegexOptions.None, (all, letter) => all | OptionsByLetter.GetValueOrDefault(letter));
        var (longest, codePoints) = (letters.Contains('l'), letters.Contains('c'));
        var tokens = GrammarTrial.Run(() => Rules(patterns, options, longest, codePoints), text);

        bool isBeyondRegex = longest || codePoints || patterns.Any(pattern => pattern.Contains("(?&", StringComparison.Ordinal));
        if (tokens is [var first, ..] && !isBeyondRegex)
            CompareWithRegex(first, patterns, options, text);
    }

    /// <summary>Each pattern is a rule, and also a fragment that is named after its index.</summary>
    private static GrammarBuilder<string> Rules(string[] patterns, RegexOptions options, bool longest, bool codePoints)
    {
        var builder = new GrammarBuilder<string> { CodePoints = codePoints }.Unmatched("Unmatched");
        foreach (var (index, pattern) in patterns.Index())
            builder.Fragment($"f{index}", pattern).Pattern($"R{index}", pattern, options: options, longest: longest);
        return builder;
    }

    private static void CompareWithRegex(Token<string> first, string[] patterns, RegexOptions options, string text)
    {
        try
        {
            int[] lengths = [.. patterns.Select(pattern => MatchLength(pattern, options, text))];
            int longest = lengths.Max();
            string kind = longest == 0 ? "Unmatched" : $"R{Array.IndexOf(lengths, longest)}";
            bool agrees = first.Kind == kind && (longest == 0 || first.Length == longest);
            GrammarTrial.Require(agrees, $"The first token is {first}, but Regex gives {kind} of length {longest}.");
        }
        catch (RegexMatchTimeoutException)
        {
            // Regex has no answer to compare with.
        }
    }

    private static int MatchLength(string pattern, RegexOptions options, string text)
    {
        var match = Regex.Match(text, pattern, options | RegexOptions.CultureInvariant, GrammarTrial.MatchTimeout);
        return match.Index == 0 ? match.Length : 0;
    }
}
