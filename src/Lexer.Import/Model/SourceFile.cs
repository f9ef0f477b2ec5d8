namespace Lexing.Import;

/// <summary>The text of a grammar, without a byte-order mark and with <c>\n</c> for every line end.</summary>
public sealed class SourceFile
{
    public const int MaxLength = 4 * 1024 * 1024;

    private readonly LineMap _lines;

    /// <param name="name">What messages call the file.</param>
    /// <param name="text">The decoded text, as it was saved.</param>
    /// <exception cref="ImportException">The text is too long.</exception>
    public SourceFile(string name, string text)
    {
        if (text.Length > MaxLength)
            throw new ImportException(new(name, 1, 1), $"A grammar may have at most {MaxLength} characters.");
        Name = name;
        Text = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n');
        _lines = new(Text);
    }

    public string Name { get; }

    public string Text { get; }

    public SourcePlace PlaceOf(int offset) => new(Name, _lines.GetLine(offset), _lines.GetColumn(offset));
}
