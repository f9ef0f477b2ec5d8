using Lexing.Core;
using Lexing.Text;

namespace Lexing.CompilerServices;

// What guards and actions can do with the text.
public ref partial struct Cursor
{
    /// <summary>The character so far past the end of the token, or -1 outside the text.</summary>
    public int Peek(int offset)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(offset, Start - End - 1);
        long position = (long)End + offset;
        return position >= Origin && position < Source.Length ? Source[(int)position] : -1;
    }

    /// <summary>Whether a text follows the token.</summary>
    public bool IsNext(scoped ReadOnlySpan<char> text) => Source[End..].StartsWith(text);

    /// <summary>Adds up to so many characters to the token. A negative count gives some back, but not the first.</summary>
    public void Consume(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, Start - End + 1);
        End += Math.Min(count, Source.Length - End);
    }

    /// <summary>Adds all up to and including the next place where a text stands, or else all the rest.</summary>
    public bool ConsumeThrough(scoped ReadOnlySpan<char> text) => ConsumeUpTo(Source[End..].IndexOf(text), text.Length);

    /// <summary>Adds all before the next of some characters, or else all the rest.</summary>
    public bool ConsumeUntilAny(scoped ReadOnlySpan<char> characters) => ConsumeUpTo(Source[End..].IndexOfAny(characters), 0);

    /// <summary>The exception for an action's complaint about a place within the token.</summary>
    public readonly LexerException Complaint(string message, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(offset, End - Start);
        return new Fault(Display.Escape(message.TrimEnd('.')), Start + offset).In(Source, _lines);
    }

    /// <summary>Records what an action threw, to be thrown once the tokens before it are handed out. Always false.</summary>
    public bool Reject(LexerException error) => Reject(error.Fault.TextLength == Source.Length && error.Fault.Offset >= Start
        ? error.Fault
        : new($"{error.Message} That is within the token", Start) { Cause = error });

    /// <summary>Takes the count of lines back to where an earlier cursor had it.</summary>
    public void RewindLines(scoped in Cursor earlier) => _lines = earlier._lines;

    private bool ConsumeUpTo(int found, int extra)
    {
        End = found < 0 ? Source.Length : End + found + extra;
        return found >= 0;
    }
}
