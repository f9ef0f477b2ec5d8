namespace Lexing.Matching;

/// <summary>How a run of the <see cref="Backtracker"/> ended.</summary>
internal enum TraceResult
{
    /// <summary>The attempt has matched or failed, and no further text can change that.</summary>
    Decided,

    /// <summary>The attempt must look past the end of the text. It can be run on when there is more.</summary>
    NeedsMore,

    /// <summary>The attempt is over its budget, or cannot be sure to do what <c>Regex</c> does.</summary>
    GaveUp,
}
