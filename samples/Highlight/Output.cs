using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text.Unicode;

namespace Highlight;

/// <summary>Buffers UTF-8, at less cost for each short write than a <see cref="StreamWriter"/>.</summary>
internal sealed class Output(Stream stream)
{
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _count;

    /// <summary>For markup only: the bytes must fit in the buffer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        _count += bytes.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(int number)
    {
        Utf8Formatter.TryFormat(number, Room(11), out int written);
        _count += written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            Utf8.FromUtf16(text, Room(4), out int read, out int written);
            _count += written;
            text = text[read..];
        }
    }

    public void Flush()
    {
        stream.Write(_buffer, 0, _count);
        _count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int least)
    {
        if (_buffer.Length - _count < least)
            Flush();
        return _buffer.AsSpan(_count);
    }
}
