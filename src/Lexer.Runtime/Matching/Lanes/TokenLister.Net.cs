using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lexing.Matching;

// The part for AVX2.
internal static unsafe partial class TokenLister
{
    /// <summary>For each set of listed tokens among four, the indexes of their records.</summary>
    private static readonly int[] Picks = FindPicks();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static partial void ListByFours(ref uint* records, uint* end, int offset, ref ListedToken* tokens)
    {
        if (Avx2.IsSupported)
        {
            var offsets = Vector256.Create((uint)offset << LaneWalker.OffsetShift);
            fixed (int* picks = Picks)
            {
                for (; records + 4 <= end; records += 4)
                    ListFour(records, offsets, (uint*)picks, ref tokens);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ListFour(uint* records, Vector256<uint> offsets, uint* picks, ref ListedToken* tokens)
    {
        // The flag IsListed is a record's lowest bit.
        nuint listed = (uint)Sse.MoveMask(Sse2.ShiftLeftLogical(Sse2.LoadVector128(records), 31).AsSingle());
        var picked = Avx2.PermuteVar8x32(Avx.LoadVector256(records - 1), Avx.LoadVector256(picks + (listed * 8)));
        Avx.Store((uint*)tokens, Avx2.Add(picked, offsets));
        tokens += (nuint)BitOperations.PopCount(listed);
    }

    private static int[] FindPicks()
    {
        int[] picks = new int[16 * 8];
        for (int listed = 0; listed < 16; listed++)
        {
            for (int token = 0, next = listed * 8; token < 4; token++)
            {
                if ((listed & (1 << token)) == 0)
                    continue;
                picks[next++] = token;
                picks[next++] = token + 1;
            }
        }

        return picks;
    }
}
