using Lexing.Core;
using Lexing.Text;

namespace Lexing.CompilerServices;

// What guards and actions can do with the text. Each notes how far it looked.
public ref partial struct Cursor<TUnit>
{
    /// <summary>The unit so far past the end of the token, or -1 outside the text.</summary>
    public int Peek(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        LookAhead(offset + 1L);
        return End + offset >= Origin && offset < Source.Length - End ? Characters.UnitAt(Source, End + offset) : -1;
    }

    /// <summary>Whether a text stands so far past the end of the token.</summary>
    public bool IsNext(scoped ReadOnlySpan<char> text, int offset, bool ignoreCase)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        if (offset < Origin - End)
            return false;

        var next = Chars[(End + Math.Min(offset, Source.Length - End))..];
        if (ignoreCase)
        {
            LookAhead((long)offset + text.Length);
            return next.StartsWith(text, StringComparison.OrdinalIgnoreCase);
        }

        int alike = next.CommonPrefixLength(text);
        LookAhead((long)offset + Math.Min(alike + 1, text.Length));
        return alike == text.Length;
    }

    /// <summary>Adds up to so many characters to the token. A negative count gives some back, but not the first.</summary>
    public void Consume(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, Start - End + 1);
        LookAhead(Math.Max(count, 0));
        State.End += Math.Min(count, Source.Length - End);
    }

    /// <summary>Adds all up to and including the next place where a text stands, or else all the rest.</summary>
    public bool ConsumeThrough(scoped ReadOnlySpan<char> text) => ConsumeUpTo(Chars[End..].IndexOf(text), text.Length);

    /// <summary>Adds all before the next of some characters, or else all the rest.</summary>
    public bool ConsumeUntilAny(scoped ReadOnlySpan<char> characters) => ConsumeUpTo(Chars[End..].IndexOfAny(characters), 0);

    /// <summary>Adds all up to and including the closer of an opener that the token already holds, or else all the rest.</summary>
    public bool ConsumeNested(scoped ReadOnlySpan<char> open, scoped ReadOnlySpan<char> close)
    {
        if (open.IsEmpty || close.IsEmpty)
            throw new ArgumentException("An opener or closer cannot be empty.", open.IsEmpty ? nameof(open) : nameof(close));

        for (int depth = 1; ConsumeUpTo(Chars[End..].IndexOfAny(open[0], close[0]), 0);)
        {
            int step = IsNext(close, 0, ignoreCase: false) ? -1 : IsNext(open, 0, ignoreCase: false) ? 1 : 0;
            State.End += step < 0 ? close.Length : step > 0 ? open.Length : 1;
            if ((depth += step) == 0)
                return true;
        }

        return false;
    }

    /// <summary>The exception for an action's complaint about a place within the token.</summary>
    public readonly LexerException Complaint(string message, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, End - Start);
        return new Fault(Display.Escape(message.TrimEnd('.')), Start + offset).In(Source, State.Lines);
    }

    /// <summary>Records what an action threw, to be thrown once the tokens before it are handed out. Always false.</summary>
    public bool Reject(LexerException error) => Reject(error.Fault.TextLength == Source.Length && error.Fault.Offset >= Start
        ? error.Fault
        : new($"{error.Message} That is within the token", Start) { Cause = error });

    /// <summary>Steps back before the current token, whose action needs more text. Always false.</summary>
    public bool Postpone()
    {
        Look(Source.Length + 1);
        return StopAt(Start);
    }

    /// <summary>Takes the count of lines back to where an earlier cursor had it.</summary>
    public void RewindLines(scoped in Cursor<TUnit> earlier) => State.Lines = earlier.State.Lines;

    private void LookAhead(long count) => Look((int)Math.Min(End + count, Source.Length + 1));

    private bool ConsumeUpTo(int found, int extra)
    {
        LookAhead(found < 0 ? int.MaxValue : found + extra);
        State.End = found < 0 ? Source.Length : End + found + extra;
        return found >= 0;
    }
}
