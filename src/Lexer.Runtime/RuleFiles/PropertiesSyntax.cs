using System.Globalization;
using System.Text;
using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>
/// Splits Java's <c>.properties</c> format into entries, as <c>Properties.load</c> does, but in order and with repeated keys.
/// </summary>
/// <remarks>
/// The line <c>skip\ Space : \\s+</c> has the key <c>skip Space</c> and the value <c>\s+</c>. Each character keeps its offset
/// in the file through joined lines and escapes, so that an error in a pattern points at the right column.
/// </remarks>
internal static class PropertiesSyntax
{
    private const string Blanks = " \t\f";
    private const string KeyEnds = Blanks + "=:";
    private const string BadUnicodeEscape = @"In a properties file \u takes four hex digits. For the regex's own backslash, write \\.";

    public static IEnumerable<Entry> Read(RuleText file) => LogicalLines(file).Select(line => Split(file, line));

    /// <summary>The offsets of each line's characters, with continuation lines joined, and then the offset of its end.</summary>
    private static IEnumerable<List<int>> LogicalLines(RuleText file)
    {
        var offsets = new List<int>();
        foreach (var (start, end) in file.Lines())
        {
            var line = file.Text.AsSpan(start..end).TrimStart(Blanks);
            if (offsets.Count == 0 && line is [] or ['#' or '!', ..])
                continue;

            int trailingBackslashes = line.Length - line.TrimEnd('\\').Length;
            bool continues = trailingBackslashes % 2 == 1;
            offsets.AddRange(Enumerable.Range(end - line.Length, continues ? line.Length - 1 : line.Length));
            if (!continues)
            {
                yield return [.. offsets, end];
                offsets.Clear();
            }
        }

        if (offsets.Count > 0)
            yield return [.. offsets, file.Text.Length];
    }

    private static Entry Split(RuleText file, List<int> offsets)
    {
        string line = new([.. offsets.SkipLast(1).Select(offset => file.Text[offset])]);
        int keyEnd = 0;
        while (keyEnd < line.Length && !KeyEnds.Contains(line[keyEnd]))
            keyEnd += line[keyEnd] == '\\' ? 2 : 1;

        var rest = line.AsSpan(keyEnd).TrimStart(Blanks);
        bool hasSeparator = rest is ['=' or ':', ..];
        var rawValue = hasSeparator ? rest[1..].TrimStart(Blanks) : rest;
        int valueStart = line.Length - rawValue.Length;
        GrammarDiagnostic? error = null;
        var (key, keyOrigin) = Unescape(0, keyEnd);
        var (value, valueOrigin) = Unescape(valueStart, line.Length);

        // Java would read "skip Space = x" as a rule named skip, whose pattern is "Space = x". The keywords that came after
        // version 1 cannot be refused so, because "mode x" has always been a valid rule named mode.
        if (key is Keywords.Skip or Keywords.Literal or Keywords.Unmatched && !hasSeparator && !rest.IsEmpty)
        {
            string advice = $@"Write '{key}\ NAME', or '{key} =' for a rule of that name.";
            error ??= file.Error(offsets[keyEnd], $"In a properties file a blank ends the key. {advice}");
        }

        return new(key, keyOrigin, value, valueOrigin) { Error = error };

        (string, RuleOrigin) Unescape(int position, int end)
        {
            var text = new StringBuilder();
            var origins = new List<int>();
            while (position < end)
            {
                origins.Add(offsets[position]);
                var (character, length) = ReadCharacter(line.AsSpan(position..end));
                if (character is null)
                    error ??= file.Error(offsets[position], BadUnicodeEscape);
                text.Append(character);
                position += length;
            }

            origins.Add(offsets[end]);
            return (text.ToString(), offset => file.PlaceOf(origins[offset]));
        }
    }

    /// <summary>The character is null for a bad <c>\u</c> escape.</summary>
    private static (char? Character, int Length) ReadCharacter(ReadOnlySpan<char> text) => text switch
    {
        ['\\', 'u', _, _, _, _, ..] when ushort.TryParse(text[2..6], NumberStyles.AllowHexSpecifier, null, out ushort code) =>
            ((char)code, 6),
        ['\\', 'u', ..] => (null, 2),
        ['\\', var letter, ..] => (letter switch { 't' => '\t', 'n' => '\n', 'r' => '\r', 'f' => '\f', _ => letter }, 2),
        _ => (text[0], 1),
    };
}
