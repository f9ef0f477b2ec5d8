using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Lexing.CompilerServices;

/// <summary>Turns masks into lists of the numbers of their bits, without a branch.</summary>
internal static class BitLists
{
    private const ulong EachByte = 0x01_01_01_01_01_01_01_01;

    /// <summary>For each byte, the numbers of its bits, a byte each.</summary>
    public static readonly ulong[] ByByte = ListEachByte();

    /// <summary>Lists two masks, and adds an offset to each number. It may write 64 bytes to each list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(ulong left, ref byte leftList, ulong right, ref byte rightList, int offset)
    {
#if NET10_0_OR_GREATER
        if (Vectors.Pay && Vector512.IsHardwareAccelerated && Avx512Vbmi2.IsSupported)
        {
            Compress(left, ref leftList, offset);
            Compress(right, ref rightList, offset);
            return;
        }
#endif
        WriteByBytes(left, ref leftList, right, ref rightList, (ulong)offset * EachByte, 8 * EachByte);
    }

#if NET10_0_OR_GREATER
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Compress(ulong mask, ref byte list, int offset)
    {
        var bytes = Avx512BW.Shuffle(Vector512.Create(mask).AsByte(), Vector512.Create(0, EachByte, 2 * EachByte, 3 * EachByte, 4 * EachByte, 5 * EachByte, 6 * EachByte, 7 * EachByte).AsByte());
        var isSet = ~Vector512.Equals(bytes & Vector512.Create(0x80_40_20_10_08_04_02_01).AsByte(), Vector512<byte>.Zero);
        Avx512Vbmi2.Compress(Vector512<byte>.Zero, isSet, Vector512<byte>.Indices + Vector512.Create((byte)offset)).StoreUnsafe(ref list);
    }
#endif

    /// <summary>On its own, and with the step as a variable, this keeps all that it needs in registers.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteByBytes(ulong left, ref byte leftList, ulong right, ref byte rightList, ulong first, ulong step)
    {
        ref ulong lists = ref MemoryMarshal.GetArrayDataReference(ByByte);
        for (int i = 0; i < 4; i++)
        {
            leftList = ref WriteByte(ref lists, (byte)left, first, ref leftList);
            rightList = ref WriteByte(ref lists, (byte)right, first, ref rightList);
            first += step;
            leftList = ref WriteByte(ref lists, (byte)(left >>= 8), first, ref leftList);
            rightList = ref WriteByte(ref lists, (byte)(right >>= 8), first, ref rightList);
            first += step;
            left >>= 8;
            right >>= 8;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte WriteByte(ref ulong lists, nuint bits, ulong first, ref byte list)
    {
        Unsafe.WriteUnaligned(ref list, Unsafe.Add(ref lists, bits) + first);
        return ref Unsafe.Add(ref list, (nuint)BitOperations.PopCount(bits));
    }

    private static ulong[] ListEachByte()
    {
        var lists = new ulong[byte.MaxValue + 1];
        for (int bits = 1; bits < lists.Length; bits++)
            lists[bits] = (lists[bits & (bits - 1)] << 8) | (uint)BitOperations.TrailingZeroCount(bits);
        return lists;
    }
}
