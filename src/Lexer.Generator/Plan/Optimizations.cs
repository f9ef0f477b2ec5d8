namespace Lexing.Generator.Plan;

/// <summary>The steps of a plan that only make it faster. Tests switch them off, one by one.</summary>
[Flags]
internal enum Optimizations
{
    None = 0,

    /// <summary>Pass over skipped blanks before any match is tried.</summary>
    Blanks = 1,

    /// <summary>Pass over a state's run of characters a vector at a time.</summary>
    VectorRuns = 2,

    /// <summary>Cut blocks of text into chunks by bit masks, and look those up.</summary>
    Chunks = 4,

    /// <summary>Move states that are cold or too many into methods of their own.</summary>
    Parts = 8,

    /// <summary>Take chunks in <c>MoveNext</c> and <c>Fill</c> themselves, without a call.</summary>
    InLine = 16,

    All = Blanks | VectorRuns | Chunks | Parts | InLine,
}
