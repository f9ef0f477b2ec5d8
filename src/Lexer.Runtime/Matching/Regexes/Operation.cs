namespace Lexing.Matching;

/// <summary>What an <see cref="Instruction"/> does. A choice is a place that the matcher goes back to when it fails.</summary>
internal enum Operation
{
    /// <summary>Consumes as many characters of Set as it can, from Min to Max.</summary>
    Run,

    /// <summary>Follows the Run of a greedy loop, and leaves the choice of giving back its last character.</summary>
    GiveBack,

    /// <summary>Leaves the choice of the TakeOne that follows, up to Max times, and passes over it.</summary>
    OfferOne,

    /// <summary>Consumes one more character of Set for a lazy loop, and goes back to its OfferOne.</summary>
    TakeOne,

    /// <summary>Tests the neighbouring character against Set.</summary>
    Peek,

    /// <summary><c>\b</c> or <c>\B</c>, where Set holds the word characters.</summary>
    Boundary,

    /// <summary><c>\G</c>.</summary>
    MatchStart,

    /// <summary><c>\Z</c>.</summary>
    LastLineEnd,

    /// <summary>Consumes a copy of Group's last capture.</summary>
    Backreference,

    /// <summary>Goes on, and leaves the choice of Target.</summary>
    Fork,

    /// <summary>Goes to Target.</summary>
    Jump,

    /// <summary>Goes to Target if Group has no capture.</summary>
    JumpUnlessCaptured,

    /// <summary>Resets a loop's two registers: its count, and where its last iteration started.</summary>
    EnterLoop,

    /// <summary>Chooses between another iteration, which follows, and the loop's exit at Target.</summary>
    TestLoop,

    /// <summary>Counts an iteration, and notes where it starts.</summary>
    Iterate,

    /// <summary>Notes in Register where a group starts.</summary>
    OpenGroup,

    /// <summary>Gives Group a capture, from the position in Register to here.</summary>
    CloseGroup,

    /// <summary>Removes Group's last capture, and fails if it has none. Keeps the capture in the register after Register.</summary>
    PopCapture,

    /// <summary>Gives Group the text between the capture that PopCapture removed and the balancing group.</summary>
    CloseBalancingGroup,

    /// <summary>Notes in two registers the height of the stack and the position.</summary>
    Mark,

    /// <summary>Drops the choices that were left since the Mark.</summary>
    Cut,

    /// <summary>Returns to the position of the Mark.</summary>
    Rewind,

    /// <summary>Goes back to the last choice.</summary>
    Fail,

    /// <summary>Ends the attempt with a match.</summary>
    Accept,
}
