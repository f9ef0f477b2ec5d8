using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Patterns;
using Lexing.Matching;
using Lexing.Text;

namespace Lexing.CompilerServices;

// Matching, and keeping track of how far it looks: for streams, for edits and for linear time.
public ref partial struct Cursor<TUnit>
{
    /// <summary>Whether the last match cannot be trusted, because it needs text that has not come yet or it timed out.</summary>
    public readonly bool IsUndecided => State.Reach > State.Limit;

    /// <summary>Whether more text may follow the span.</summary>
    public readonly bool IsPartial => State.Limit != int.MaxValue;

    /// <summary>Whether regexes must run through <see cref="RuleTable.MatchRegex"/>, which works out how far they look.</summary>
    public readonly bool IsTracking => State.Window > 0;

    /// <summary>How many steps the automaton has taken past the ends of its matches. Tests hold it linear in the text.</summary>
    internal readonly long WastedSteps => State.Wasted;

    /// <summary>Whether a run from a position must go through the rule table, because long runs have failed there.</summary>
    public readonly bool NeedsCare(int start) => start < State.CarefulUntil;

    /// <summary>Notes that the token depends on all the text before a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Look(int reach) => State.Reach = Math.Max(State.Reach, reach);

    /// <summary>Notes that a run of the automaton met the end of the span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteEnd(int entry, int start) => (State.Reach, State.Unfinished) = (Source.Length + 1, (entry, start));

    /// <summary>Notes that a run of the automaton failed at a position, and falls back to the end of its last match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteFailure(int position, int end)
    {
        Look(position + 1);
        State.Wasted += position - end;
        if (position - end > FailedStates.ShortRun && State.Wasted > State.Allowance)
            State.CarefulUntil = Math.Max(State.CarefulUntil, position);
    }

    /// <summary>Where the code point after the one at a position starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int position)
    {
        if (typeof(TUnit) == typeof(char) && char.IsHighSurrogate(Chars[position]))
            Look(position + 2);
        return position + Characters.WidthAt(Source, position);
    }

    /// <summary>The end of a regex's match at a position, or that position if there is none.</summary>
    public int Match(Regex anchored, string ruleName, int start)
    {
        try
        {
            var matches = anchored.EnumerateMatches(Chars[Origin..], start - Origin);
            return matches.MoveNext() ? start + matches.Current.Length : start;
        }
        catch (RegexMatchTimeoutException timeout)
        {
            State.Fault = new($"The rule {Display.Escape(ruleName)} ran past its timeout of {(long)timeout.MatchTimeout.TotalMilliseconds} ms", start) { Cause = timeout };
            State.Limit = -1;
            return start;
        }
    }

    /// <summary>The end of a text that stands at a position, or that position if it does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Match(string text, int start)
    {
        if (IsTracking)
            Look(start + text.Length);
        return Chars[start..].StartsWith(text) ? start + text.Length : start;
    }

    /// <summary>The same for ASCII text in lower case, which matches in any case.</summary>
    public int MatchIgnoringCase(string text, int start)
    {
        Look(start + text.Length);
        if (text.Length > Source.Length - start)
            return start;
        for (int i = 0; i < text.Length; i++)
        {
            char c = Chars[start + i];
            if (text[i] != (char.IsAsciiLetterUpper(c) ? c | 0x20 : c == CharClasses.KelvinSign ? 'k' : c))
                return start;
        }

        return start + text.Length;
    }
}
