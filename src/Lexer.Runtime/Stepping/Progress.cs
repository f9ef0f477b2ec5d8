using Lexing.Matching;

namespace Lexing.Text;

/// <summary>All of a cursor but its span, so that a class can keep it between calls.</summary>
internal struct Progress
{
    /// <summary>Room for ordinary backtracking, so that short texts never need the tables.</summary>
    private const int FreeSteps = 4096;

    public int Origin, Start, End;
    public bool HasEnded;
    public Fault? Fault;

    public LineCounter Lines;
    public int CatchUp;
    public bool HasAskedForLines;

    /// <summary>One past the furthest unit looked at, where that is more than the one after a token.</summary>
    public int Reach;

    /// <summary>A reach beyond this leaves the token undecided. It is the span's length where more text may follow.</summary>
    public int Limit;

    /// <summary>Above 0 where the reach of regexes must be worked out. See <see cref="TokenReaderOptions.RegexWindow"/>.</summary>
    public int Window;

    /// <summary>The last run of the automaton that met the end of the span.</summary>
    public (int Entry, int Start) Unfinished;

    /// <summary>The steps that the automaton has taken past the ends of its matches, and how many are fine.</summary>
    public long Wasted, Allowance;

    /// <summary>Runs that start below this go through the tables, and mind <see cref="Failed"/>.</summary>
    public int CarefulUntil;

    /// <summary>The states that never accept from position <see cref="FailedAt"/> on.</summary>
    public FailedStates? Failed;
    public int FailedAt;

    public Progress(int origin, int start, int length)
    {
        (Origin, Start, End) = (origin, start, start);
        (Lines, CatchUp) = (LineCounter.StartingAt(origin), 1024);
        (Limit, Unfinished) = (int.MaxValue, (0, -1));
        Allowance = (2L * (length - start)) + FreeSteps;
    }

    /// <summary>Whether a step that gave no token did so for want of more text.</summary>
    public readonly bool NeedsMore => Fault is null && (Reach > Limit || End == Limit);
}
