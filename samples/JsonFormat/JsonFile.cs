using System.Text;

namespace JsonFormat;

/// <summary>Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and refuses anything else.</summary>
internal static class JsonFile
{
    private const int MaxMegabytes = 500;

    public static string Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("This is a folder, not a file.");
        }

        if (new FileInfo(path).Length > MaxMegabytes * 1_000_000L)
        {
            throw new IOException($"The file is larger than {MaxMegabytes} MB.");
        }

        var bytes = File.ReadAllBytes(path);
        var encoding = EncodingOf(bytes);
        try
        {
            // A byte-order mark stays in the text: the lexer passes over it.
            return Decode(bytes, encoding, DecoderFallback.ExceptionFallback);
        }
        catch (DecoderFallbackException)
        {
            // The exception counts bytes. Two decodings with different stand-ins part at the character.
            var text = Decode(bytes, encoding, new DecoderReplacementFallback("a"));
            var position = text.AsSpan().CommonPrefixLength(Decode(bytes, encoding, new DecoderReplacementFallback("b")));
            throw InputError.At(text, position, $"Save the file as UTF-8: it has bytes that are not {encoding}");
        }
    }

    // JSON starts with an ASCII character and holds no NUL, so without a mark the zero bytes tell.
    private static string EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => "UTF-32LE",
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => "UTF-32BE",
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => "UTF-16LE",
        [0xFE, 0xFF, ..] or [0, not 0, ..] => "UTF-16BE",
        _ => "UTF-8",
    };

    private static string Decode(byte[] bytes, string encoding, DecoderFallback fallback) =>
        Encoding.GetEncoding(encoding, EncoderFallback.ExceptionFallback, fallback).GetString(bytes);
}
