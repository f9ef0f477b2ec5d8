namespace Languages;

/// <summary>What a heredoc's opener says about its body, which starts only on the next line.</summary>
/// <param name="Tag">The text of the line that ends it.</param>
/// <param name="Indents">The characters that may stand before the tag.</param>
/// <param name="IsRaw">Whether escapes and holes are plain text in it.</param>
internal sealed record Heredoc(string Tag, string Indents, bool IsRaw)
{
    public bool EndsAt(ReadOnlySpan<char> line) =>
        line.EndsWith(Tag) && !line[..^Tag.Length].ContainsAnyExcept(Indents);
}
