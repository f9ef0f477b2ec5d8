using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Lexing.CompilerServices;

namespace Lexing.Text;

internal static class LineEnds
{
    public const int Window = 64;

    /// <summary>
    /// For how many offsets from the start of a text each unit is a column, up to 64, and a bit for each of those
    /// that starts a line. No offset after the text's last unit depends on that unit, since a stream may go on with a line feed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Length, ulong LineStarts) Find<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => text.Length >= Window && Vectors.Pay && Vector128.IsHardwareAccelerated ? FindByVectors(text) : FindFirst(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Length, ulong LineStarts) FindByVectors<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        ulong feeds = 0, returns = 0, wide = 0;
        ref var units = ref MemoryMarshal.GetReference(text);
        if (Vector256.IsHardwareAccelerated)
        {
            Read32(ref units, 0, ref feeds, ref returns, ref wide);
            Read32(ref units, 32, ref feeds, ref returns, ref wide);
        }
        else
        {
            for (int offset = 0; offset < Window; offset += 16)
                Read16(ref units, offset, ref feeds, ref returns, ref wide);
        }

        return (typeof(TUnit) == typeof(char) ? Window : Math.Min(BitOperations.TrailingZeroCount(wide) + 1, Window), (feeds << 1) | ((returns << 1) & ~feeds));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Length, ulong LineStarts) FindFirst<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct
    {
        int length = 1;
        while (length < Math.Min(text.Length, Window) && Characters.UnitAt(text, length - 1) is not ('\n' or '\r') and int unit && (unit < 0x80 || typeof(TUnit) == typeof(char)))
            length++;
        return (length, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Read32<TUnit>(ref TUnit units, int offset, ref ulong feeds, ref ulong returns, ref ulong wide)
    {
        ref ushort chars = ref Unsafe.As<TUnit, ushort>(ref units);
        var limit = Vector256.Create((ushort)0x80);
        var bytes = typeof(TUnit) == typeof(byte) ? Vector256.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units), (uint)offset)
            : Vector256.Narrow(Vector256.Min(Vector256.LoadUnsafe(ref chars, (uint)offset), limit), Vector256.Min(Vector256.LoadUnsafe(ref chars, (uint)offset + 16), limit));
        feeds |= (ulong)Vector256.Equals(bytes, Vector256.Create((byte)'\n')).ExtractMostSignificantBits() << offset;
        returns |= (ulong)Vector256.Equals(bytes, Vector256.Create((byte)'\r')).ExtractMostSignificantBits() << offset;
        wide |= (ulong)bytes.ExtractMostSignificantBits() << offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Read16<TUnit>(ref TUnit units, int offset, ref ulong feeds, ref ulong returns, ref ulong wide)
    {
        ref ushort chars = ref Unsafe.As<TUnit, ushort>(ref units);
        var limit = Vector128.Create((ushort)0x80);
        var bytes = typeof(TUnit) == typeof(byte) ? Vector128.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units), (uint)offset)
            : Vector128.Narrow(Vector128.Min(Vector128.LoadUnsafe(ref chars, (uint)offset), limit), Vector128.Min(Vector128.LoadUnsafe(ref chars, (uint)offset + 8), limit));
        feeds |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\n')).ExtractMostSignificantBits() << offset;
        returns |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\r')).ExtractMostSignificantBits() << offset;
        wide |= (ulong)bytes.ExtractMostSignificantBits() << offset;
    }
}
