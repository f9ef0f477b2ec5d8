using System.Text;

namespace JsonFormat;

/// <summary>Reads UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, and refuses anything else.</summary>
internal static class JsonFile
{
    private const int MaxMegabytes = 500;
    private const int MaxBytes = MaxMegabytes * 1_000_000;

    public static string Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("This is a folder, not a file.");
        }

        var bytes = ReadWithinLimit(path);
        var encoding = EncodingOf(bytes);
        try
        {
            // A byte-order mark stays in the text: the lexer passes over it.
            return Decode(bytes, encoding, DecoderFallback.ExceptionFallback);
        }
        catch (DecoderFallbackException)
        {
            // The exception gives a byte offset. Two decodings with different replacements first differ at the bad character.
            var text = Decode(bytes, encoding, new DecoderReplacementFallback("a"));
            var position = text.AsSpan().CommonPrefixLength(Decode(bytes, encoding, new DecoderReplacementFallback("b")));
            throw InputError.At(text, position, $"Save the file as UTF-8: it has bytes that are not {encoding}");
        }
    }

    private static ReadOnlySpan<byte> ReadWithinLimit(string path)
    {
        using var input = File.OpenRead(path);
        var knownLength = input.CanSeek ? input.Length : 0;
        RequireWithinLimit(knownLength);

        // A pipe or a device has no length, and a file can grow, so count the bytes as well.
        using var bytes = new MemoryStream((int)knownLength);
        var buffer = new byte[1 << 16];
        while (input.Read(buffer) is > 0 and var count)
        {
            RequireWithinLimit(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
    }

    private static void RequireWithinLimit(long length)
    {
        if (length > MaxBytes)
        {
            throw new IOException($"The file is larger than {MaxMegabytes} MB.");
        }
    }

    // JSON starts with an ASCII character and holds no NUL, so without a byte-order mark the zero bytes show the encoding.
    private static string EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => "UTF-32LE",
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => "UTF-32BE",
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => "UTF-16LE",
        [0xFE, 0xFF, ..] or [0, not 0, ..] => "UTF-16BE",
        _ => "UTF-8",
    };

    private static string Decode(ReadOnlySpan<byte> bytes, string encoding, DecoderFallback fallback) =>
        Encoding.GetEncoding(encoding, EncoderFallback.ExceptionFallback, fallback).GetString(bytes);
}
