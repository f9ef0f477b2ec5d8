using System.Buffers;

namespace System.Text;

/// <summary>The members of .NET's <c>Rune</c> that the runtime uses.</summary>
internal readonly struct Rune(int value)
{
    private const int MaxUtf8Length = 4;

    public static Rune ReplacementChar => new(0xFFFD);

    public int Value => value;

    public int Utf16SequenceLength => value > char.MaxValue ? 2 : 1;

    /// <summary>For invalid bytes, the length is that of the longest start of a valid character, and at least 1.</summary>
    public static OperationStatus DecodeFromUtf8(ReadOnlySpan<byte> source, out Rune result, out int bytesConsumed)
    {
        result = ReplacementChar;
        bytesConsumed = 0;
        if (source.IsEmpty)
            return OperationStatus.NeedMoreData;

        // Table 3-7 of the Unicode Standard. The range of the second byte rules out overlong forms and surrogates.
        byte lead = source[bytesConsumed++];
        var (length, low, high) = lead switch
        {
            < 0x80 => (1, 0, 0),
            < 0xC2 or > 0xF4 => (0, 0, 0),
            < 0xE0 => (2, 0x80, 0xBF),
            0xE0 => (3, 0xA0, 0xBF),
            0xED => (3, 0x80, 0x9F),
            < 0xF0 => (3, 0x80, 0xBF),
            0xF0 => (4, 0x90, 0xBF),
            0xF4 => (4, 0x80, 0x8F),
            _ => (4, 0x80, 0xBF),
        };
        if (length == 0)
            return OperationStatus.InvalidData;

        int codePoint = length == 1 ? lead : lead & (0x7F >> length);
        for (; bytesConsumed < length; bytesConsumed++)
        {
            if (bytesConsumed == source.Length)
                return OperationStatus.NeedMoreData;
            byte next = source[bytesConsumed];
            if (next < low || next > high)
                return OperationStatus.InvalidData;
            codePoint = (codePoint << 6) | (next & 0x3F);
            (low, high) = (0x80, 0xBF);
        }

        result = new(codePoint);
        return OperationStatus.Done;
    }

    public static OperationStatus DecodeLastFromUtf8(ReadOnlySpan<byte> source, out Rune result, out int bytesConsumed)
    {
        for (int length = 1; length <= Math.Min(source.Length, MaxUtf8Length); length++)
        {
            var status = DecodeFromUtf8(source[^length..], out result, out bytesConsumed);
            if (status != OperationStatus.InvalidData && bytesConsumed == length)
                return status;
        }

        result = ReplacementChar;
        bytesConsumed = Math.Min(source.Length, 1);
        return source.IsEmpty ? OperationStatus.NeedMoreData : OperationStatus.InvalidData;
    }

    public int EncodeToUtf16(Span<char> destination)
    {
        if (value <= char.MaxValue)
            destination[0] = (char)value;
        else
            char.ConvertFromUtf32(value).CopyTo(destination);
        return Utf16SequenceLength;
    }
}
