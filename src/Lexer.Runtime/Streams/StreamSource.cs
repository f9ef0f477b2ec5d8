using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Lexing.Streams;

/// <summary>
/// Decodes a stream. Unlike <see cref="StreamReader"/> it hands over all the text before an invalid byte, knows that
/// byte's offset, and keeps a byte-order mark as U+FEFF.
/// </summary>
internal sealed class StreamSource(Stream stream, Encoding? named) : CharSource
{
    /// <summary>The room that a read needs for one character of any encoding.</summary>
    public const int MinFree = 16;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(1 << 15);
    private int _start, _end;
    private long _offset;
    private bool _isAtEnd, _gaveFirstEarly;
    private Encoding? _encoding;
    private Decoder? _decoder;

    public override IDisposable Input => stream;

    private bool IsDone => Fault is not null || _isAtEnd;

    public override int Read(ArraySegment<char> free)
    {
        int count;
        while ((count = Decode(free)) == 0 && !IsDone)
            Filled(stream.Read(_bytes, Compact(), _bytes.Length - _end));
        return count;
    }

    public override async ValueTask<int> ReadAsync(ArraySegment<char> free, CancellationToken cancellation)
    {
        int count;
        while ((count = Decode(free)) == 0 && !IsDone)
            Filled(await stream.ReadAsync(_bytes.AsMemory(Compact()), cancellation).ConfigureAwait(false));
        return count;
    }

    public override void ReturnBuffers()
    {
        ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = [];
    }

    private int Compact()
    {
        _bytes.AsSpan(_start.._end).CopyTo(_bytes);
        (_offset, _end, _start) = (_offset + _start, _end - _start, 0);
        return _end;
    }

    private void Filled(int count) => (_end, _isAtEnd) = (_end + count, count == 0);

    private int Decode(Span<char> free)
    {
        if (Fault is not null)
            return 0;
        if (_encoding is null && !TryDetect())
        {
            // An ASCII byte is the same first character whichever way the guess goes, so a prompt need not wait.
            if (_gaveFirstEarly || _end == 0 || _bytes[0] is 0 or >= 0x80)
                return 0;
            (free[0], _gaveFirstEarly) = ((char)_bytes[0], true);
            return 1;
        }

        if (_decoder is not null)
            return DecodeOther(_decoder, free);

        var status = Utf8.ToUtf16(_bytes.AsSpan(_start.._end), free, out int read, out int written, replaceInvalidSequences: false, _isAtEnd);
        _start += read;
        if (status == OperationStatus.InvalidData)
            Fail(_offset + _start, _bytes[_start], isCutOff: Rune.DecodeFromUtf8(_bytes.AsSpan(_start.._end), out _, out _) == OperationStatus.NeedMoreData);
        return written;
    }

    private bool TryDetect()
    {
        _encoding = EncodingDetector.Detect(_bytes.AsSpan(0, _end), _isAtEnd, named);
        if (_encoding is null)
            return false;

        if (_encoding is not UTF8Encoding)
        {
            var strict = (Encoding)_encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            _decoder = strict.GetDecoder();
        }

        _start = _gaveFirstEarly ? _encoding.GetByteCount("a") : 0;
        return true;
    }

    private int DecodeOther(Decoder decoder, Span<char> free)
    {
        int written = 0;
        do
        {
            var bytes = _bytes.AsSpan(_start, Math.Min(_end - _start, free.Length / 4));
            bool isLast = _isAtEnd && _start + bytes.Length == _end;
            try
            {
                // Counting leaves the decoder as it is, so that a failure can be gone over again.
                decoder.GetCharCount(bytes, isLast);
            }
            catch (DecoderFallbackException error)
            {
                return DecodeUpToFault(decoder, bytes, free, _offset + _start + Math.Min(error.Index, 0));
            }

            written = decoder.GetChars(bytes, free, isLast);
            _start += bytes.Length;
        }
        while (written == 0 && _start < _end);
        return written;
    }

    private int DecodeUpToFault(Decoder decoder, ReadOnlySpan<byte> bytes, Span<char> free, long faultOffset)
    {
        int written = 0;
        try
        {
            for (int i = 0; i < bytes.Length; i++)
            {
                int count = decoder.GetChars(bytes.Slice(i, 1), free[written..], flush: false);
                (written, faultOffset) = (written + count, count > 0 ? _offset + _start + i + 1 : faultOffset);
            }

            Fail(faultOffset, null, isCutOff: true);
        }
        catch (DecoderFallbackException error)
        {
            Fail(faultOffset, error.BytesUnknown?.FirstOrDefault(), isCutOff: false);
        }

        return written;
    }

    private void Fail(long offset, byte? first, bool isCutOff) =>
        Fault = new($"Invalid {_encoding!.WebName.ToUpperInvariant()}{(first is null ? "" : $" byte 0x{first:X2}")} (byte offset {offset})", 0)
        {
            Detail = isCutOff ? "The input ends inside a character, so it may have been cut short, or be in another encoding"
                : named is null && _decoder is null ? "The input is probably in a legacy encoding such as Windows-1252, or is not text: name its encoding, or save it as UTF-8"
                : "The input is probably in another encoding, or is damaged",
        };
}
