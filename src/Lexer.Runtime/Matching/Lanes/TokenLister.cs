using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>Turns a lane's records into tokens, and drops the skipped ones. It checks no bounds.</summary>
/// <remarks>
/// A token is its own record and the one before. For "ab +c" the records are (-, 0), (Name, 2), (Blank, 3), (Plus, 4), (Name, 5).
/// The blank is skipped, so the tokens are records 0 and 1, 2 and 3, and 3 and 4.
/// </remarks>
internal static unsafe partial class TokenLister
{
    /// <summary>How far past the last record and the last token the lister may read and write.</summary>
    public const int Slack = 4;

    /// <summary>Adds an offset to the tokens, and gives the end of the list. The record before the first must exist.</summary>
    public static ListedToken* List(uint* records, uint* end, int offset, ListedToken* tokens)
    {
        ListByFours(ref records, end, offset, ref tokens);
        ulong toBothEnds = (ulong)offset * LaneWalker.OneToBothOffsets;
        for (; records < end; records++)
        {
            ulong token = Unsafe.ReadUnaligned<ulong>(records - 1) + toBothEnds;
            Unsafe.WriteUnaligned(tokens, token);
            tokens += (token >> 32) & Outcome.IsListed;
        }

        return tokens;
    }

    /// <summary>Lists all but the last few records, where the processor and the target framework have the instructions for it.</summary>
    static partial void ListByFours(ref uint* records, uint* end, int offset, ref ListedToken* tokens);
}
