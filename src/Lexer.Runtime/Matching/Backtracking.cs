using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>
/// Counts the steps that the automaton takes past the ends of its matches. Once they threaten to grow faster than the text,
/// the runs that start within a long failure use <see cref="FailedStates"/>.
/// </summary>
internal struct Backtracking
{
    /// <summary>Room for ordinary backtracking, so that short texts never need the sets.</summary>
    private const int FreeSteps = 4096;

    public int TextLength;
    public long WastedSteps;

    /// <summary>Runs that start below this position use <see cref="Failed"/>.</summary>
    public int RemembersUntil;

    /// <summary>The states that never accept from position <see cref="FailedAt"/> on.</summary>
    public FailedStates? Failed;

    public int FailedAt;

    /// <summary>Notes a run that died at a position and fell back to the end of its last match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteFailure(int position, int end)
    {
        WastedSteps += position - end;
        if (position - end > FailedStates.ShortRun && WastedSteps > (2L * TextLength) + FreeSteps)
            RemembersUntil = Math.Max(RemembersUntil, position);
    }
}
