using System.Text;

namespace Lexing.Inputs;

/// <summary>Tells an encoding from the first bytes of a stream, and asks for no byte that it does not need.</summary>
internal static class EncodingDetector
{
    private const int AnyButNul = -1;

    /// <summary>Byte-order marks, and then two narrow characters of UTF-16, as no text in UTF-8 begins.</summary>
    private static readonly (int[] Bytes, Encoding Encoding)[] Signs =
    [
        ([0xEF, 0xBB, 0xBF], Encoding.UTF8),
        ([0xFF, 0xFE, 0, 0], Encoding.UTF32),
        ([0, 0, 0xFE, 0xFF], new UTF32Encoding(bigEndian: true, byteOrderMark: true)),
        ([0xFF, 0xFE], Encoding.Unicode),
        ([0xFE, 0xFF], Encoding.BigEndianUnicode),
        ([AnyButNul, 0, AnyButNul, 0], Encoding.Unicode),
        ([0, AnyButNul, 0, AnyButNul], Encoding.BigEndianUnicode),
    ];

    /// <summary>Null where it takes more bytes to tell. A mark overrides the named encoding, and a guess does not.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> first, bool isAll, Encoding? named)
    {
        foreach (var (bytes, encoding) in Signs)
        {
            bool fits = named is null || !bytes.Contains(AnyButNul);
            for (int i = 0; i < Math.Min(bytes.Length, first.Length); i++)
                fits &= bytes[i] == AnyButNul ? first[i] != 0 : first[i] == bytes[i];
            if (fits && (first.Length >= bytes.Length || !isAll))
                return first.Length >= bytes.Length ? encoding : null;
        }

        return named ?? Encoding.UTF8;
    }
}
