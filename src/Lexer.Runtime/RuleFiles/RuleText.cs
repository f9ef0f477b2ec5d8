using System.Text;
using Lexing.Inputs;

namespace Lexing.RuleFiles;

/// <summary>The text of a rule file, with its name and lines.</summary>
internal sealed class RuleText
{
    private const int MaxLength = 1 << 22;
    private const string HasNul = @"The file has a NUL, so it is not text, or is in another encoding. In a pattern, write \0.";

    private readonly string? _file;
    private readonly LineMap _lines;

    public RuleText(string text, string? file)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > MaxLength)
        {
            string message = $"A rule file may have at most {MaxLength} characters.";
            throw new GrammarException(new GrammarDiagnostic(GrammarDiagnostic.UnusableInput, message, (file, 1, 1)));
        }

        (Text, _file, _lines) = (text, file, new(text));
        if (text.IndexOf('\0') is >= 0 and int nul)
            throw new GrammarException(Error(nul, HasNul));
    }

    public string Text { get; }

    public static RuleText Load(string path, Encoding? encoding)
    {
        using var stream = File.OpenRead(path);
        var source = new StreamSource(stream, encoding);
        var text = new StringBuilder();
        var buffer = new char[4096];
        while (text.Length <= MaxLength && source.Read(new(buffer)) is > 0 and int count)
            text.Append(buffer, 0, count);

        source.Close(returnsBuffers: true);

        var read = new RuleText(text.ToString(), path);
        if (source.Error is { } error)
            throw new GrammarException(read.Error(text.Length, $"{error.Summary}. {error.Detail}."));
        return read;
    }

    /// <summary>Each line's bounds, without its line end.</summary>
    public IEnumerable<(int Start, int End)> Lines()
    {
        int start = Text.StartsWith('\uFEFF') ? 1 : 0;
        while (start < Text.Length)
        {
            int lineEnd = Text.IndexOfAny(['\r', '\n'], start);
            int end = lineEnd < 0 ? Text.Length : lineEnd;
            yield return (start, end);
            start = end + (Text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }
    }

    public (string? File, int Line, int Column) PlaceOf(int offset) => (_file, _lines.GetLine(offset), _lines.GetColumn(offset));

    public GrammarDiagnostic Error(int offset, string message) => new(GrammarDiagnostic.UnusableInput, message, PlaceOf(offset));
}
