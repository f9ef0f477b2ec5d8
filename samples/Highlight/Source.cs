using System.Text;
using Lexing;

namespace Highlight;

/// <summary>Reads a source through a <see cref="TokenReader{TKind}"/>, which tells its encoding and refuses invalid bytes.</summary>
internal static class Source
{
    private const int MaxLength = 100_000_000;

    /// <summary>The text of a file, or of standard input if there is no path, without its byte-order mark.</summary>
    public static string Read(string? path, string? encodingName)
    {
        var encoding = encodingName is null ? null : EncodingNamed(encodingName);
        using var stream = path is null
            ? Console.OpenStandardInput()
            : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var reader = SourcePartLexer.Open(stream, encoding, new() { MaxTokenLength = MaxLength });
        var text = new StringBuilder();
        while (MoveNext(reader))
        {
            if (reader.Kind == SourcePart.Nul)
                throw new InvalidDataException($"This is binary, not text: it has a NUL at line {reader.Line}, column {reader.Column}.");
            if (text.Length + reader.Length > MaxLength)
                throw new InvalidDataException($"The text is longer than the limit of {MaxLength:N0} characters.");
            text.Append(reader.Text);
        }

        return text.ToString();
    }

    private static bool MoveNext(TokenReader<SourcePart> reader)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (LexerException error) when (error.InnerException is DecoderFallbackException)
        {
            throw new InvalidDataException($"{error.Message} See --encoding.", error);
        }
    }

    private static Encoding EncodingNamed(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new HighlightException($"Unknown encoding '{name}'. Give a name such as windows-1252, shift_jis or utf-16.");
        }
    }
}

internal enum SourcePart
{
    [TokenPattern(@"[^\x00\n]+\n?|\n")] Line,
    [TokenPattern(@"\x00")] Nul,
}
