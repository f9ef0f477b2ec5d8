using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Unicode;

namespace Lexing.CompilerServices;

/// <summary>A text that a UTF-8 lexer's callback looks for: bytes, such as <c>"*/"u8</c> or a capture, or a string.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2225", Justification = "Callers never name the type.")]
public readonly ref struct Utf8Argument
{
    /// <summary>Enough for nearly every delimiter. A longer string is encoded on the heap.</summary>
    internal const int BufferSize = 64;

    private readonly ReadOnlySpan<byte> _bytes;
    private readonly ReadOnlySpan<char> _chars;

    private Utf8Argument(ReadOnlySpan<byte> bytes, ReadOnlySpan<char> chars)
    {
        _bytes = bytes;
        _chars = chars;
    }

    /// <summary>Its length in bytes.</summary>
    public int Length => _chars.IsEmpty ? _bytes.Length : Encoding.UTF8.GetByteCount(_chars);

    /// <summary>Takes UTF-8.</summary>
    public static implicit operator Utf8Argument(ReadOnlySpan<byte> text) => new(text, default);

    /// <summary>Takes UTF-8.</summary>
    public static implicit operator Utf8Argument(Span<byte> text) => new(text, default);

    /// <summary>Takes UTF-8.</summary>
    public static implicit operator Utf8Argument(byte[]? text) => new(text, default);

    /// <summary>Takes UTF-16.</summary>
    public static implicit operator Utf8Argument(ReadOnlySpan<char> text) => new(default, text);

    /// <summary>Takes UTF-16.</summary>
    public static implicit operator Utf8Argument(string? text) => new(default, text.AsSpan());

    /// <summary>For generated code only: the characters of some UTF-8, or false if it is invalid.</summary>
    public static bool TryDecode(ReadOnlySpan<byte> text, out ReadOnlySpan<char> characters)
    {
        characters = Encoding.UTF8.GetString(text).AsSpan();
        return Utf8.IsValid(text);
    }

    internal ReadOnlySpan<byte> Encode(Span<byte> buffer)
    {
        if (_chars.IsEmpty)
            return _bytes;

        const int MaxBytesPerChar = 3;
        if (_chars.Length > buffer.Length / MaxBytesPerChar && Length > buffer.Length)
            buffer = new byte[Length];
        return buffer[..Encoding.UTF8.GetBytes(_chars, buffer)];
    }
}
