namespace Lexing.Stepping;

/// <summary>What a scanner carries from one token to the next, apart from its place, its stack of modes and its layout.</summary>
internal record struct ScannerState<TKind>
{
    public int Mode;

    /// <summary>The last kind that counted, in a lexer with callbacks.</summary>
    public TKind Previous;

    public bool HasPrevious;

    /// <summary>How much text after the cursor is known to be unmatched. It is yielded when a rule matches after it.</summary>
    public int UnmatchedLength;

    /// <summary>How much text after the cursor rules with <c>More</c> have kept. It is 0 while there is unmatched text.</summary>
    public int KeptLength;

    /// <summary>
    /// A token after the cursor that cannot be matched again, as when its action has run, and which waits for its indent or dedents.
    /// The length is 0 if there is none.
    /// </summary>
    public int HeldLength, HeldRule;

    public TKind HeldKind;

    /// <summary>How far the next match starts after the cursor.</summary>
    public readonly int PendingLength => UnmatchedLength + KeptLength;

    /// <summary>How many matches in a row have read no text.</summary>
    public int EmptyMatches;
}
