using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Lexing.Inputs;

/// <summary>
/// Decodes a stream. Unlike <see cref="StreamReader"/> it hands over all the text before an invalid byte, knows that
/// byte's offset, and keeps a byte-order mark as U+FEFF.
/// </summary>
internal sealed class StreamSource(Stream stream, Encoding? named) : CharSource
{
    /// <summary>Enough bytes to hold the end of a character, in any encoding.</summary>
    private const int Tail = 8;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(1 << 15);
    private int _start, _end;
    private long _offset, _lastCharEnd;
    private bool _isAtEnd, _gaveFirstEarly;
    private Encoding? _encoding;
    private Decoder? _decoder;

    public override IDisposable Input => stream;

    private bool IsDone => Error is not null || _isAtEnd;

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

    public override void Close(bool returnsBuffers)
    {
        if (!returnsBuffers)
            return;
        ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = [];
    }

    private int Compact()
    {
        _bytes.AsSpan(_start.._end).CopyTo(_bytes);
        _offset += _start;
        _end -= _start;
        _start = 0;
        return _end;
    }

    private void Filled(int count) => (_end, _isAtEnd) = (_end + count, count == 0);

    private int Decode(Span<char> free)
    {
        if (Error is not null)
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

        var bytes = _bytes.AsSpan(_start.._end);
        var status = Utf8.ToUtf16(bytes, free, out int read, out int written, replaceInvalidSequences: false, _isAtEnd);
        _start += read;
        if (status == OperationStatus.InvalidData)
        {
            bool isCutOff = Rune.DecodeFromUtf8(bytes[read..], out _, out _) == OperationStatus.NeedMoreData;
            Fail(_offset + _start, bytes[read], isCutOff);
        }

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

        // A character that went out before the encoding was known took one byte in UTF-8, or two in UTF-16.
        _lastCharEnd = _start = _gaveFirstEarly ? _encoding.GetByteCount("a") : 0;
        return true;
    }

    /// <summary>Decodes any encoding but UTF-8, and keeps the offset after the last whole character for an error message.</summary>
    /// <remarks>
    /// A decoder does not say how many bytes it holds back. So the last few bytes of a read go in one at a time, which shows where
    /// each character ends. If the read has an invalid byte, all of its bytes do.
    /// </remarks>
    private int DecodeOther(Decoder decoder, Span<char> free)
    {
        int written = 0;
        try
        {
            while (written == 0 && _start < _end)
            {
                var bytes = _bytes.AsSpan(_start, Math.Min(_end - _start, free.Length / 4));
                int bulk = bytes.Length > Tail && IsValid(decoder, bytes) ? bytes.Length - Tail : 0;
                written = decoder.GetChars(bytes[..bulk], free, flush: false);
                for (int i = bulk; i < bytes.Length; i++)
                {
                    int count = decoder.GetChars(bytes.Slice(i, 1), free[written..], flush: false);
                    written += count;
                    if (count > 0)
                        _lastCharEnd = _offset + _start + i + 1;
                }

                _start += bytes.Length;
            }

            return written == 0 && _isAtEnd ? decoder.GetChars([], free, flush: true) : written;
        }
        catch (DecoderFallbackException error)
        {
            bool isCutOff = _start == _end;
            Fail(_lastCharEnd, isCutOff ? null : error.BytesUnknown?.FirstOrDefault(), isCutOff);
            return written;
        }
    }

    /// <summary>Counting leaves the decoder as it is.</summary>
    private static bool IsValid(Decoder decoder, ReadOnlySpan<byte> bytes)
    {
        try
        {
            decoder.GetCharCount(bytes, flush: false);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    private void Fail(long offset, byte? first, bool isCutOff)
    {
        const string Legacy = "The input is probably in a legacy encoding such as Windows-1252, or is not text: "
            + "name its encoding, or save it as UTF-8";
        string firstByte = first is null ? "" : $" byte 0x{first:X2}";
        Error = new($"Invalid {_encoding!.WebName.ToUpperInvariant()}{firstByte} (byte offset {offset})", 0)
        {
            Detail = isCutOff ? "The input ends inside a character, so it may have been cut short, or be in another encoding"
                : named is null && _decoder is null ? Legacy
                : "The input is probably in another encoding, or is damaged",
            Cause = new DecoderFallbackException($"The bytes at offset {offset} are not valid {_encoding.WebName}."),
        };
    }
}
