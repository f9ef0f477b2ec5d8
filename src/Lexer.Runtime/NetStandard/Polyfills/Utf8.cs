using System.Buffers;

namespace System.Text.Unicode;

/// <summary>The members of .NET's <c>Utf8</c> that the runtime uses.</summary>
internal static class Utf8
{
    public static bool IsValid(ReadOnlySpan<byte> value)
    {
        while (Rune.DecodeFromUtf8(value, out _, out int length) == OperationStatus.Done)
            value = value[length..];
        return value.IsEmpty;
    }

    public static OperationStatus ToUtf16(
        ReadOnlySpan<byte> source, Span<char> destination, out int bytesRead, out int charsWritten,
        bool replaceInvalidSequences = true, bool isFinalBlock = true)
    {
        bytesRead = charsWritten = 0;
        while (bytesRead < source.Length)
        {
            var status = Rune.DecodeFromUtf8(source[bytesRead..], out var rune, out int length);
            if (status == OperationStatus.NeedMoreData && !isFinalBlock)
                return status;
            if (status != OperationStatus.Done && !replaceInvalidSequences)
                return OperationStatus.InvalidData;
            if (charsWritten + rune.Utf16SequenceLength > destination.Length)
                return OperationStatus.DestinationTooSmall;
            charsWritten += rune.EncodeToUtf16(destination[charsWritten..]);
            bytesRead += length;
        }

        return OperationStatus.Done;
    }
}
