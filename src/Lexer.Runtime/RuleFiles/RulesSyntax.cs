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
            yield return new(key, offset => file.PlaceOf(start + offset), value?.TrimEnd(' ', '\t'), offset => file.PlaceOf(valueStart + offset));
        }
    }
}
