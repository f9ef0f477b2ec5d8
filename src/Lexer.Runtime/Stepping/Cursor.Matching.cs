using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Matching;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.CompilerServices;

// Matching at one position. Each match notes how far it looked: a stream waits for that text, and an edit there matters.
public ref partial struct Cursor<TUnit>
{
    /// <summary>In a document, a regex that looks this far past its match is taken to look at all the rest.</summary>
    private const int MaxTracedPastMatch = 4096;

    /// <summary>Whether the last match cannot be trusted, because it needs text that has not come yet or it timed out.</summary>
    public readonly bool IsUndecided => State.Lookahead.IsUndecided;

    /// <summary>Whether more text may follow the span.</summary>
    public readonly bool IsPartial => State.Lookahead.Limit != Lookahead.NoLimit;

    /// <summary>How many steps the automaton has taken past the ends of its matches. Tests hold it linear in the text.</summary>
    internal readonly long WastedSteps => State.Backtracking.WastedSteps;

    /// <summary>Notes that the token depends on all the text before a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Look(int reach) => State.Lookahead.Reach = Math.Max(State.Lookahead.Reach, reach);

    /// <summary>Where the code point after the one at a position starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(int position)
    {
        if (typeof(TUnit) == typeof(char) && char.IsHighSurrogate(Chars[position]))
            Look(position + 2);
        return position + Characters.WidthAt(Source, position);
    }

    /// <summary>The end of a text that stands at a position, or that position if it does not.</summary>
    public int Match(string text, int start) => StandsAt(text, start) ? start + text.Length : start;

    /// <summary>The same for ASCII text in lower case, which matches in any case.</summary>
    public int MatchIgnoringCase(string text, int start)
    {
        var rest = Chars[start..];
        int alike = 0;
        while (alike < text.Length && alike < rest.Length && text[alike] == ToLowerAscii(rest[alike]))
            alike++;
        Look(start + Math.Min(alike + 1, text.Length));
        return alike == text.Length ? start + alike : start;

        static int ToLowerAscii(char c) => char.IsAsciiLetterUpper(c) ? c | 0x20 : c == CaseFolding.KelvinSign ? 'k' : c;
    }

    /// <summary>
    /// Notes that the token depends on what follows the span. Gives the place to say what it waits for, if this is a stream and
    /// nothing else has made the token wait yet.
    /// </summary>
    internal Wait? LookPastEnd()
    {
        bool wasUndecided = IsUndecided;
        Look(Source.Length + 1);
        return IsUndecided && !wasUndecided ? State.Input?.Wait : null;
    }

    /// <summary>The rule that wins on the automaton at a position, or -1, and where its match ends.</summary>
    internal int Match(TransitionTable table, int entry, int start, out int end)
    {
        var run = table.Begin(entry, Source, Origin, start);
        if (start < State.Backtracking.RemembersUntil)
        {
            FailedStates.Finish(table, ref run, Source, ref State.Backtracking);
            Look(State.Backtracking.RemembersUntil + 1);
        }
        else
        {
            table.Finish(ref run, Source);
        }

        if (run.Position == Source.Length && State.Input is not null && !table.IsFinal(run.State))
            LookPastEnd()?.ForAutomaton(entry, start);

        int lastSeen = table.JoinsSurrogates ? LookAtLowSurrogate(table, entry, start, run.Position) : run.Position;
        if (lastSeen > run.End)
        {
            Look(Math.Min(lastSeen + 1, Source.Length));
            State.Backtracking.NoteFailure(lastSeen, run.End);
        }

        end = run.End;
        return run.Rule;
    }

    /// <summary>The end of one rule's match at a position, without the automaton. It is that position if there is none.</summary>
    internal int Match(RuleRow rule, int start)
    {
        if (rule.Regex is not { } regex)
        {
            if (rule.IsOnAutomaton && rule.Plain is null)
                return rule.MatchAlone(Chars, Origin, start);

            // An invalid rule has neither a regex nor a text.
            if (rule.Plain is not { } plain)
                return start;
            return plain.IgnoresCase ? MatchIgnoringCase(plain.Text, start) : Match(plain.Text, start);
        }

        try
        {
            int end = rule.NonBacktracking?.Match(Chars, Origin, start) ?? EndOfMatch(regex, start);
            if (State.Input is { } input)
                NoteReach(rule.Reach, start, end, input);
            return end;
        }
        catch (RegexMatchTimeoutException timeout)
        {
            return TimeOut(rule.Name, start, timeout);
        }
    }

    /// <summary>Whether a zero-width rule matches at a position, without the automaton.</summary>
    internal bool MatchesEmpty(RuleRow rule, int start)
    {
        try
        {
            bool matches = rule.Regex!.IsMatch(RegexText, start - Origin);
            if (State.Input is { } input)
                NoteReach(rule.Reach, start, start, input);
            return matches;
        }
        catch (RegexMatchTimeoutException timeout)
        {
            TimeOut(rule.Name, start, timeout);
            return false;
        }
    }

    /// <summary>A run over code points that stops at a high surrogate has seen the unit after it too. Gives the last one seen.</summary>
    private int LookAtLowSurrogate(TransitionTable table, int entry, int start, int stop)
    {
        int lastRead = Math.Min(stop, Source.Length - 1);
        if (!table.MayStartPair(Source, lastRead))
            return stop;
        if (lastRead == Source.Length - 1)
            LookPastEnd()?.ForAutomaton(entry, start);
        return lastRead + 1;
    }

    private bool StandsAt(scoped ReadOnlySpan<char> text, int position)
    {
        int alike = Chars[position..].CommonPrefixLength(text);
        Look(position + Math.Min(alike + 1, text.Length));
        return alike == text.Length;
    }

    private int EndOfMatch(Regex anchored, int start)
    {
        var matches = anchored.EnumerateMatches(RegexText, start - Origin);
        return matches.MoveNext() ? start + matches.Current.Length : start;
    }

    private void NoteReach(RegexReach regex, int start, int end, PartialInput input)
    {
        bool hasMatch = end > start;
        int following = Source.Length - end;
        if (hasMatch && following >= input.RegexWindow)
            return;

        bool isCut = hasMatch && input.Wait is null && following > MaxTracedPastMatch;
        var traced = isCut ? Chars[..(end + MaxTracedPastMatch)] : Chars;
        int reach = regex.Find(traced, Origin, start, end);
        if (reach <= traced.Length)
        {
            Look(reach);
            return;
        }

        // A match stands once a window of text follows it, whatever the regex looks at. With no match yet, one may still come and
        // stand in that way, so the token is also tried again whenever its text has grown by half. Those retries stay linear.
        long longEnough = hasMatch ? (long)end + input.RegexWindow : (long)Source.Length + Math.Max(input.RegexWindow, following / 2);
        LookPastEnd()?.ForRegex(regex, start, longEnough);
    }

    private int TimeOut(string ruleName, int start, RegexMatchTimeoutException timeout)
    {
        string problem = $"The rule {Display.Escape(ruleName)} ran past its timeout of {(long)timeout.MatchTimeout.TotalMilliseconds} ms";
        if (State.Lookahead.Limit != Lookahead.TimedOut)
            State.Error = new(problem, start) { Cause = timeout };
        State.Lookahead.Limit = Lookahead.TimedOut;
        return start;
    }
}
