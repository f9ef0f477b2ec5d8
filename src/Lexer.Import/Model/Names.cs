using System.Globalization;
using System.Text;

namespace Lexing.Import;

/// <summary>Makes C# names from the names and literals of a grammar.</summary>
internal static class Names
{
    private const int MaxLength = 100;

    private static readonly Dictionary<char, string> Punctuation = new()
    {
        ['!'] = "Bang",
        ['"'] = "Quote",
        ['#'] = "Hash",
        ['$'] = "Dollar",
        ['%'] = "Percent",
        ['&'] = "Ampersand",
        ['\''] = "Apostrophe",
        ['('] = "OpenParen",
        [')'] = "CloseParen",
        ['*'] = "Star",
        ['+'] = "Plus",
        [','] = "Comma",
        ['-'] = "Minus",
        ['.'] = "Dot",
        ['/'] = "Slash",
        [':'] = "Colon",
        [';'] = "Semicolon",
        ['<'] = "Less",
        ['='] = "Equal",
        ['>'] = "Greater",
        ['?'] = "Question",
        ['@'] = "At",
        ['['] = "OpenBracket",
        ['\\'] = "Backslash",
        [']'] = "CloseBracket",
        ['^'] = "Caret",
        ['_'] = "Underscore",
        ['`'] = "Backtick",
        ['{'] = "OpenBrace",
        ['|'] = "Pipe",
        ['}'] = "CloseBrace",
        ['~'] = "Tilde",
        [' '] = "Space",
        ['\t'] = "Tab",
        ['\n'] = "Newline",
        ['\r'] = "Return",
    };

    /// <summary><c>STRING_LITERAL</c>, <c>string-literal</c> and <c>stringLiteral</c> all give <c>StringLiteral</c>.</summary>
    public static string PascalCase(string name)
    {
        var result = new StringBuilder();
        foreach (string word in string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? c : ' ')).Split(' '))
        {
            if (word.Length == 0)
                continue;

            // Without the underscore, V1_2 and V12 would read alike.
            if (result.Length > 0 && char.IsDigit(result[^1]) && char.IsDigit(word[0]))
                result.Append('_');
            result.Append(char.ToUpperInvariant(word[0])).Append(word.Any(char.IsLower) ? word[1..] : word[1..].ToLowerInvariant());
        }

        return Identifier(result.ToString());
    }

    /// <summary>A name for a token that has only a text: <c>LessEqual</c> for <c>&lt;=</c>, and <c>EndIf</c> for <c>end-if</c>.</summary>
    public static string ForLiteral(string text)
    {
        var words = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsLetterOrDigit(text[i]))
                words.Append(text[i]);
            else if (JoinsWords(text, i))
                words.Append(' ');
            else
                words.Append(CultureInfo.InvariantCulture, $" {Punctuation.GetValueOrDefault(text[i]) ?? $"U{(int)text[i]:X4}"} ");
        }

        return PascalCase(words.ToString());
    }

    /// <summary>The name itself if C# allows it, and otherwise the nearest that it does. It may still be a keyword.</summary>
    public static string Identifier(string name)
    {
        string kept = string.Concat(name.Take(MaxLength).Select(c => char.IsLetterOrDigit(c) ? c : '_'));
        return kept.Length == 0 ? "Token" : char.IsDigit(kept[0]) ? "_" + kept : kept;
    }

    private static bool JoinsWords(string text, int index) =>
        text[index] is '-' or '_' or ' ' && index > 0 && index + 1 < text.Length
        && char.IsLetterOrDigit(text[index - 1]) && char.IsLetterOrDigit(text[index + 1]);
}

/// <summary>Hands out names that differ from each other: <c>Plus</c>, then <c>Plus2</c>.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _lastNumbers = [];

    public string Add(string wanted)
    {
        string name = wanted;
        while (!_taken.Add(name))
        {
            int number = _lastNumbers[wanted] = _lastNumbers.GetValueOrDefault(wanted, 1) + 1;
            name = char.IsDigit(wanted[^1]) ? $"{wanted}_{number}" : $"{wanted}{number}";
        }

        return name;
    }
}
