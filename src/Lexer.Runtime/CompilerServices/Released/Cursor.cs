using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Lexing.CompilerServices;

// The members that only lexers of release 0.1 call. Those have their step and their automaton as generated code.
public ref partial struct Cursor<TUnit>
{
    /// <summary>Whether regexes must run through <see cref="RuleTable.MatchRegex"/>, which works out how far they look.</summary>
    public readonly bool IsTracking => State.Input is not null;

    /// <summary>Whether a run from a position must go through the rule table, because long runs have failed there.</summary>
    public readonly bool NeedsCare(int start) => start < State.Backtracking.RemembersUntil;

    /// <summary>Notes that a run of the automaton met the end of the span.</summary>
    public void NoteEnd(int entry, int start) => LookPastEnd()?.ForAutomaton(entry, start);

    /// <summary>Notes that a run of the automaton failed at a position, and falls back to the end of its last match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteFailure(int position, int end)
    {
        Look(position + 1);
        State.Backtracking.NoteFailure(position, end);
    }

    /// <summary>The end of a regex's match at a position, or that position if there is none.</summary>
    public int Match(Regex anchored, string ruleName, int start)
    {
        try
        {
            return EndOfMatch(anchored, start);
        }
        catch (RegexMatchTimeoutException timeout)
        {
            return TimeOut(ruleName, start, timeout);
        }
    }

    /// <summary>The current token, with its text and place. The rules are needed only for captures.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lexeme<TKind> ToLexeme<TKind>(TKind kind, RuleTable? rules = null, int rule = -1) =>
        new(kind, Chars, Start, End, State.Places, null, rules?.Groups, rule);

    /// <summary>The current token of UTF-8 text, with its bytes and place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Lexeme<TKind> ToUtf8Lexeme<TKind>(TKind kind) => new(kind, Bytes, Start, End, State.Places, null, 0);

    /// <summary>A named group of the current token, which a rule matched.</summary>
    public readonly ReadOnlySpan<char> Capture(RuleTable rules, int rule, string name) => rules.Groups.Find(rule, name, Chars, Start, End);

    /// <summary>Adds up to so many characters to the token. A negative count gives some back, but not the first.</summary>
    public void Consume(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, Start - End + 1);
        Resize(count);
    }

    /// <summary>Steps back before the current token, whose action needs more text. Always false.</summary>
    public bool Postpone()
    {
        // The caller has put back the cursor from before the action, which does not know how far the action looked.
        Look(Source.Length + 1);
        return StopAt(Start);
    }

    /// <summary>Does nothing, since the count of lines can go back by itself.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "Compiled lexers call it on an instance.")]
    public void RewindLines(scoped in Cursor<TUnit> earlier)
    {
    }
}
