using Lexing.Grammars;

namespace Lexing.RuleFiles;

/// <summary>Splits our own format into entries. Users keep such files, so a valid one must never change its meaning.</summary>
internal static class RulesSyntax
{
    public static IEnumerable<Entry> Read(RuleText file)
    {
        foreach (var (start, end) in file.Lines())
        {
            string line = file.Text[start..end];
            if (line.AsSpan().Trim() is [] or ['#', ..])
                continue;
            yield return Split(file, line, start);
        }
    }

    private static Entry Split(RuleText file, string line, int start)
    {
        RuleOrigin keyOrigin = offset => file.PlaceOf(start + offset);
        int equals = line.IndexOf('=');
        if (equals < 0)
            return new(line, keyOrigin, Value: null, offset => keyOrigin(line.Length + offset));

        string rest = line[(equals + 1)..].TrimStart(' ', '\t');
        int valueStart = start + line.Length - rest.Length;
        string value = rest.TrimEnd(' ', '\t');
        var error = value.Length == 0 ? null : CheckEnd(file, valueStart) ?? CheckEnd(file, valueStart + value.Length - 1);
        return new(line[..equals], keyOrigin, value, offset => file.PlaceOf(valueStart + offset)) { Error = error };
    }

    /// <summary>Rejects a blank such as a no-break space at a pattern's end, where it looks like the spaces that are trimmed.</summary>
    private static GrammarDiagnostic? CheckEnd(RuleText file, int offset)
    {
        if (!char.IsWhiteSpace(file.Text[offset]))
            return null;
        string code = $"{(int)file.Text[offset]:X4}";
        return file.Error(offset, $@"The rule starts or ends with the blank U+{code}. Remove it, or write \u{code} in a pattern.");
    }
}
