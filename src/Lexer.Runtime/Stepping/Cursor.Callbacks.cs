using System.Runtime.CompilerServices;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.CompilerServices;

// What guards and actions can do with the text. Each notes how far it looked, and in a stream what it is waiting for.
public ref partial struct Cursor<TUnit>
{
    /// <summary>The unit so far past the end of the token, or -1 outside the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek(int offset)
    {
        if (offset < 0)
            ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        int unit = LookAhead(offset + 1L) && End + offset >= Origin ? Characters.UnitAt(Source, End + offset) : -1;
        return typeof(TUnit) == typeof(byte) && unit >= 0x80 ? Utf16UnitAt(End + offset) : unit;
    }

    /// <summary>Whether a text stands so far past the end of the token.</summary>
    public bool IsNext(scoped ReadOnlySpan<char> text, int offset, bool ignoreCase)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        if (offset < Origin - End)
            return false;
        if (!LookAhead(offset))
            return text.IsEmpty;
        if (!ignoreCase)
            return StandsAt(text, End + offset);

        // Text that already differs needs no more. Half of a surrogate pair cannot be compared yet.
        var next = Chars[(End + offset)..];
        bool mayMatch = next.Length >= text.Length
            || (next is [.., var last] && char.IsHighSurrogate(last))
            || text.StartsWith(next, StringComparison.OrdinalIgnoreCase);
        Look(End + offset + Math.Min(text.Length, mayMatch ? next.Length + 1 : next.Length));
        return next.StartsWith(text, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Adds all up to and including the next place where a text stands, or else all the rest.</summary>
    public bool ConsumeThrough(scoped ReadOnlySpan<char> text)
    {
        int found = Chars[End..].IndexOf(text);
        if (found < 0)
            LookPastEnd()?.ForText(text, Math.Max(End, Source.Length - text.Length));
        return ConsumeUpTo(found, text.Length);
    }

    /// <summary>Adds all before the next of some characters, or else all the rest.</summary>
    public bool ConsumeUntilAny(scoped ReadOnlySpan<char> characters)
    {
        int found = Chars[End..].IndexOfAny(characters);
        if (found < 0)
            LookPastEnd()?.ForAnyOf(characters, Source.Length);
        return ConsumeUpTo(found, 0);
    }

    /// <summary>Adds all up to and including the closer of an opener that the token already holds, or else all the rest.</summary>
    public bool ConsumeNested(scoped ReadOnlySpan<char> open, scoped ReadOnlySpan<char> close)
    {
        int position = End, depth = 1;
        bool isClosed = Nesting.TryClose(Chars, open, close, IsPartial, ref position, ref depth);

        // A test for the opener may have read past the closer, if the opener is the longer.
        if (isClosed)
            Look(Math.Min(position + Math.Max(open.Length - close.Length - 1, 0), Source.Length));
        else
            LookPastEnd()?.ForCloser(open, close, depth, position);
        MoveEnd(isClosed ? position : Source.Length);
        return isClosed;
    }

    /// <summary>The exception for an action's complaint about a place within the token.</summary>
    public readonly LexerException Complaint(string message, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, End - Start);
        return LexerException.In(Source, State.Places, ErrorInfo.OfUser(message, Start + offset));
    }

    /// <summary>Records what an action threw, to be thrown once the tokens before it are handed out. Always false.</summary>
    public bool Reject(LexerException error)
    {
        bool isInThisToken = error.Info.TextId == State.Places.TextId && error.Info.Offset >= Start;
        return Reject(isInThisToken ? error.Info : new($"{error.Message} That is within the token", Start) { Cause = error });
    }

    /// <summary>Adds up to so many units to the token. A negative count gives some back.</summary>
    internal void Resize(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, Start - End);
        int end = LookAhead(Math.Max(count, 0)) ? End + count : Source.Length;
        MoveEnd(typeof(TUnit) == typeof(byte) ? OutsideCharacter(end) : end);
    }

    /// <summary>Notes that the token depends on so many units after it, and says whether the span has them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LookAhead(long count)
    {
        long reach = End + count;
        if (reach <= Source.Length)
            Look((int)reach);
        else
            LookPastEnd()?.ForLength(reach);
        return reach <= Source.Length;
    }

    private bool ConsumeUpTo(int found, int extra)
    {
        MoveEnd(found < 0 ? Source.Length : End + found + extra);
        Look(End);
        return found >= 0;
    }

    private void MoveEnd(int end)
    {
        State.End = end;
        State.ListPosition.Pause();
    }
}
