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

            int equals = line.IndexOf('=');
            string? value = equals < 0 ? null : line[(equals + 1)..].TrimStart(' ', '\t');
            int valueStart = end - (value?.Length ?? 0);
            string key = equals < 0 ? line : line[..equals];
            value = value?.TrimEnd(' ', '\t');
            yield return new(key, offset => file.PlaceOf(start + offset), value, offset => file.PlaceOf(valueStart + offset))
            {
                Error = value is { Length: > 0 } ? OddBlank(file, valueStart) ?? OddBlank(file, valueStart + value.Length - 1) : null,
            };
        }
    }

    /// <summary>Refuses a blank such as a no-break space at a pattern's end, where it looks like the spaces that are trimmed.</summary>
    private static GrammarDiagnostic? OddBlank(RuleText file, int offset)
    {
        if (!char.IsWhiteSpace(file.Text[offset]))
            return null;
        string code = $"{(int)file.Text[offset]:X4}";
        return file.Error(offset, $@"The rule starts or ends with the blank U+{code}. Remove it, or write \u{code} in a pattern.");
    }
}
