using System.Buffers;
using System.Text.Unicode;

namespace Lexing.Text;

/// <summary>A piece of UTF-8 as characters in a pooled buffer, for code that reads only UTF-16. Invalid bytes become U+FFFD.</summary>
internal readonly ref struct DecodedText
{
    private readonly ReadOnlySpan<byte> _bytes;
    private readonly char[] _buffer;

    public DecodedText(ReadOnlySpan<byte> bytes)
    {
        _bytes = bytes;
        _buffer = ArrayPool<char>.Shared.Rent(bytes.Length);

        // Unlike an Encoding, this allocates nothing for invalid bytes.
        Utf8.ToUtf16(bytes, _buffer, out _, out int length);
        Chars = _buffer.AsSpan(0, length);
    }

    public ReadOnlySpan<char> Chars { get; }

    /// <summary>The offset in the bytes of an index in the characters. Between two surrogates it is the end of their pair.</summary>
    public int OffsetOf(int index)
    {
        if (Chars.Length == _bytes.Length)
            return index;

        int offset = 0;
        for (int width; index > 0; offset += width)
            index -= Characters.Read(_bytes, offset, out width) > char.MaxValue ? 2 : 1;
        return offset;
    }

    public void Dispose() => ArrayPool<char>.Shared.Return(_buffer);
}
