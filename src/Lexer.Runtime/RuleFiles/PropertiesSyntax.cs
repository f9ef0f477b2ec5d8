using System.Globalization;
using System.Text;
using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>Splits Java's <c>.properties</c> format into entries, as <c>Properties.load</c> does, but in order and with repeated keys.</summary>
internal static class PropertiesSyntax
{
    private const string Blanks = " \t\f";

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

            bool continues = (line.Length - line.TrimEnd('\\').Length) % 2 == 1;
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
        while (keyEnd < line.Length && !(Blanks + "=:").Contains(line[keyEnd]))
            keyEnd += line[keyEnd] == '\\' ? 2 : 1;

        var rest = line.AsSpan(keyEnd).TrimStart(Blanks);
        int valueStart = line.Length - (rest is ['=' or ':', .. var after] ? after.TrimStart(Blanks) : rest).Length;
        GrammarDiagnostic? error = null;
        var (key, keyOrigin) = Unescape(0, keyEnd);
        var (value, valueOrigin) = Unescape(valueStart, line.Length);

        // Java would read "skip Space = x" as a rule named skip, whose pattern is "Space = x".
        if (RuleBinder.IsModifier(key) && rest is [not ('=' or ':'), ..])
            error ??= file.Error(offsets[keyEnd], $@"In a properties file a blank ends the key. Write '{key}\ NAME', or '{key} =' for a rule of that name.");
        return new(key, keyOrigin, value, valueOrigin) { Error = error };

        (string, RuleOrigin) Unescape(int position, int end)
        {
            var (text, origins) = (new StringBuilder(), new List<int>());
            while (position < end)
            {
                origins.Add(offsets[position]);
                var (character, length) = ReadCharacter(line.AsSpan(position..end));
                error ??= character is null ? file.Error(offsets[position], @"In a properties file \u takes four hex digits. For the regex's own backslash, write \\.") : null;
                text.Append(character);
                position += length;
            }

            origins.Add(offsets[end]);
            return (text.ToString(), offset => file.PlaceOf(origins[offset]));
        }
    }

    private static (char? Character, int Length) ReadCharacter(ReadOnlySpan<char> text) => text switch
    {
        ['\\', 'u', .. var digits] => digits.Length >= 4 && ushort.TryParse(digits[..4], NumberStyles.AllowHexSpecifier, null, out ushort code) ? ((char)code, 6) : (null, 2),
        ['\\', var letter, ..] => (letter switch { 't' => '\t', 'n' => '\n', 'r' => '\r', 'f' => '\f', _ => letter }, 2),
        _ => (text[0], 1),
    };
}
