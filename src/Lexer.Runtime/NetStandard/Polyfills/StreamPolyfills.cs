using System.Runtime.InteropServices;
using System.Text;

namespace Lexing;

/// <summary>Members for reading and decoding that the Polyfill package lacks.</summary>
internal static class StreamPolyfills
{
    extension(ValueTask)
    {
        public static ValueTask<T> FromCanceled<T>(CancellationToken cancellation) => new(Task.FromCanceled<T>(cancellation));
    }

    /// <summary>Takes the place of the package's version, which abandons a cancelled read and so loses its text.</summary>
    public static ValueTask<int> ReadAsync(this TextReader reader, Memory<char> buffer, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
            return FromCanceled<int>(cancellation);
        MemoryMarshal.TryGetArray<char>(buffer, out var free);
        return new(reader.ReadAsync(free.Array, free.Offset, free.Count));
    }

    public static unsafe int GetCharCount(this Decoder decoder, ReadOnlySpan<byte> bytes, bool flush)
    {
        // An empty span pins as null, which a decoder refuses.
        byte noByte;
        fixed (byte* input = bytes)
            return decoder.GetCharCount(bytes.IsEmpty ? &noByte : input, bytes.Length, flush);
    }

    public static unsafe int GetChars(this Decoder decoder, ReadOnlySpan<byte> bytes, Span<char> chars, bool flush)
    {
        byte noByte;
        char noChar;
        fixed (byte* input = bytes)
        fixed (char* output = chars)
            return decoder.GetChars(bytes.IsEmpty ? &noByte : input, bytes.Length, chars.IsEmpty ? &noChar : output, chars.Length, flush);
    }
}
