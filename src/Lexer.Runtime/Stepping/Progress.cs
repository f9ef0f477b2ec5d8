using System.Runtime.CompilerServices;
using Lexing.Matching;
using Lexing.Text;

namespace Lexing.Stepping;

/// <summary>All of a cursor but its span, so that a class can keep it between calls.</summary>
internal partial struct Progress
{
    /// <summary>Where the text begins, after any byte-order mark, and the bounds of the current token.</summary>
    public int Origin, Start, End;

    public bool HasEnded;

    /// <summary>Why the lexer has stopped, unless that is because no rule matches.</summary>
    public ErrorInfo? Error;

    public Lookahead Lookahead;
    public Backtracking Backtracking;

    /// <summary>The next token in the list that the lanes have made.</summary>
    public WindowPosition ListPosition;

    public TextPlaces Places;

    /// <summary>Null where the span is the whole input.</summary>
    public PartialInput? Input;

    /// <summary>Whether a step that gave no token did so for want of more text.</summary>
    public readonly bool NeedsMore => Error is null && (Lookahead.IsUndecided || End == Lookahead.Limit);

    /// <summary>Sets up a default value for a new span. A constructor would build the large struct twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int origin, int start, int length, LineCache lines)
    {
        Origin = origin;
        Start = End = start;
        Lookahead.Limit = Lookahead.NoLimit;
        Backtracking.TextLength = length - start;
        ListPosition.Begin(start);
        Places = TextPlaces.ForNewText(lines);
    }

    /// <summary>Goes to a place between two tokens of the same whole text, and forgets any error or end that came after it.</summary>
    public void GoBackTo(int position)
    {
        Start = End = position;
        HasEnded = false;
        Error = null;
        Lookahead.Limit = Lookahead.NoLimit;

        // The lanes would not fill a window again until the lexer was back at the one that it has.
        if (position < ListPosition.Start)
        {
            ListPosition = default;
            ListPosition.Begin(position);
        }
    }
}

/// <summary>How far the lexer has looked, and how far it may.</summary>
internal struct Lookahead
{
    public const int NoLimit = int.MaxValue;

    /// <summary>
    /// The limit after a regex has timed out. Every reach is past it, so no token is decided and the lexer stays stopped.
    /// </summary>
    public const int TimedOut = -1;

    /// <summary>One past the furthest unit looked at. The unit just after a token need not be noted.</summary>
    public int Reach;

    /// <summary>The span's length if more text may follow it, and otherwise <see cref="NoLimit"/>.</summary>
    public int Limit;

    public readonly bool IsUndecided => Reach > Limit;
}
