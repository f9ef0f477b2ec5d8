namespace Lexing.RuleFiles;

/// <summary>Splits our own format into entries. Users store it, so what it reads today it must read alike for ever.</summary>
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

    /// <summary>A no-break space at either end of a pattern looks like the spaces that are dropped there.</summary>
    private static GrammarDiagnostic? OddBlank(RuleText file, int offset) => file.Text[offset] is var c && char.IsWhiteSpace(c)
        ? file.Error(offset, $@"The rule starts or ends with the blank U+{(int)c:X4}. Remove it, or write \u{(int)c:X4} in a pattern.")
        : null;
}
