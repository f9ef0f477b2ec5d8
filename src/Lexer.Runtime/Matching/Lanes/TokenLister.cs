using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Lexing.Matching;

/// <summary>Turns a lane's records into tokens, and drops the skipped ones. It checks no bounds.</summary>
/// <remarks>
/// A token is its own record and the one before. For "ab +c" the records are (-, 0), (Name, 2), (Blank, 3), (Plus, 4), (Name, 5).
/// The blank is skipped, so the tokens are records 0 and 1, 2 and 3, and 3 and 4.
/// </remarks>
internal static unsafe class TokenLister
{
    /// <summary>How far past the last record and the last token the lister may read and write.</summary>
    public const int Slack = 4;

    /// <summary>For each set of listed tokens among four, the indexes of their records.</summary>
    private static readonly int[] Picks = FindPicks();

    /// <summary>Adds an offset to the tokens, and gives the end of the list. The record before the first must exist.</summary>
    public static ListedToken* List(uint* records, uint* end, int offset, ListedToken* tokens)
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

        ulong toBothEnds = (ulong)offset * LaneWalker.OneToBothOffsets;
        for (; records < end; records++)
        {
            ulong token = Unsafe.ReadUnaligned<ulong>(records - 1) + toBothEnds;
            Unsafe.WriteUnaligned(tokens, token);
            tokens += (token >> 32) & Outcome.IsListed;
        }

        return tokens;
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
