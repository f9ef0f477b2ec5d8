using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lexing.CompilerServices;

namespace Lexing.Text;

/// <summary>Finds line ends, which are <c>\n</c>, <c>\r\n</c> and <c>\r</c>.</summary>
internal static class LineEnds
{
    public const int Stretch = 64;

    /// <summary>The index of the last <c>\n</c> or <c>\r</c>, or -1.</summary>
    public static int LastIn<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => typeof(TUnit) == typeof(char)
            ? Characters.AsChars(text).LastIndexOfAny('\n', '\r')
            : Characters.AsBytes(text).LastIndexOfAny((byte)'\n', (byte)'\r');

    public static int CountIn<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => typeof(TUnit) == typeof(char)
            ? CountIn(Characters.AsChars(text), "\r\n")
            : CountIn(Characters.AsBytes(text), "\r\n"u8);

    /// <summary>
    /// Describes up to 64 offsets from the start of a text: how many, and a bit for each that starts a line. In UTF-8 the
    /// stretch ends at the first byte beyond ASCII, after which a byte is no longer a column.
    /// </summary>
    /// <remarks>The offset after the text's last unit is never included, since a stream may go on with the \n of a \r\n.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Length, ulong LineStarts) Find<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct =>
        text.Length >= Stretch && Vectors.Pay && Vector128.IsHardwareAccelerated ? FindByVectors(text) : FindOneByOne(text);

    private static int CountIn<TUnit>(ReadOnlySpan<TUnit> text, ReadOnlySpan<TUnit> returnAndFeed)
        where TUnit : IEquatable<TUnit>
    {
        int returns = text.Count(returnAndFeed[0]);
        int loneReturns = returns == 0 ? 0 : returns - text.Count(returnAndFeed);
        return text.Count(returnAndFeed[1]) + loneReturns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Length, ulong LineStarts) FindByVectors<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        ulong feeds = 0, returns = 0, wide = 0;
        for (int offset = 0; offset < Stretch; offset += Vector128<byte>.Count)
        {
            var bytes = LoadAsBytes(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), offset));
            feeds |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\n')).ExtractMostSignificantBits() << offset;
            returns |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\r')).ExtractMostSignificantBits() << offset;
            if (typeof(TUnit) == typeof(byte))
                wide |= (ulong)bytes.ExtractMostSignificantBits() << offset;
        }

        return (Math.Min(BitOperations.TrailingZeroCount(wide) + 1, Stretch), LineStarts(feeds, returns));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Length, ulong LineStarts) FindOneByOne<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        ulong feeds = 0, returns = 0;
        int length = 0;
        while (length < Math.Min(text.Length, Stretch))
        {
            int unit = Characters.UnitAt(text, length);
            feeds |= (unit == '\n' ? 1UL : 0) << length;
            returns |= (unit == '\r' ? 1UL : 0) << length;
            length++;
            if (typeof(TUnit) == typeof(byte) && unit >= 0x80)
                break;
        }

        return (Math.Max(length, 1), LineStarts(feeds, returns));
    }

    private static ulong LineStarts(ulong feeds, ulong returns) => (feeds << 1) | ((returns << 1) & ~feeds);

    /// <summary>Loads 16 units. A character beyond ASCII becomes 0x80.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LoadAsBytes<TUnit>(ref TUnit units)
    {
        if (typeof(TUnit) == typeof(byte))
            return Vector128.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units));

        ref ushort chars = ref Unsafe.As<TUnit, ushort>(ref units);
        var limit = Vector128.Create((ushort)0x80);
        var low = Vector128.Min(Vector128.LoadUnsafe(ref chars), limit);
        var high = Vector128.Min(Vector128.LoadUnsafe(ref chars, 8), limit);
        return Vector128.Narrow(low, high);
    }
}
