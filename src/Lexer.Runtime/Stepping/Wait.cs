using System.Runtime.InteropServices;
using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Matching;

namespace Lexing.Stepping;

/// <summary>
/// What an undecided token in a stream is waiting for. Trying it again after every read would be quadratic for a long token
/// that trickles in. So the first attempt that meets the end of the text leaves a condition here, which reads only the new text.
/// </summary>
/// <remarks>
/// If an action calls <c>ConsumeThrough("*/")</c> and no closer has come, the condition is a search for "*/". The token is tried
/// again at the read that brings it, and not before. A condition may end the wait too early, but never too late.
/// </remarks>
/// <param name="hasRegexes">Whether to get ready for a regex now, so that the first wait for one allocates nothing.</param>
internal sealed class Wait(bool hasRegexes)
{
    private readonly List<char> _text = [], _opener = [];
    private Condition _condition;

    /// <summary>Where the condition reads on, and where its attempt started. Like the length below, they move with the buffer.</summary>
    private int _position, _start;

    /// <summary>A text this long ends the wait, whatever the condition.</summary>
    private long _length;

    private int _entry, _depth;
    private int? _state;
    private PendingRegex? _regex = hasRegexes ? new() : null;

    private enum Condition
    {
        Length,
        AutomatonDies,
        AutomatonMatches,
        Text,
        AnyOf,
        AnyExcept,
        Closer,
        RegexDecides,
    }

    private ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    private ReadOnlySpan<char> Opener => CollectionsMarshal.AsSpan(_opener);

    /// <summary>Drops the condition, so that the next read ends the wait.</summary>
    public void ForAnyRead() => ForLength(0);

    /// <summary>Waits for the text to be this long.</summary>
    public void ForLength(long length) => (_condition, _length) = (Condition.Length, length);

    public void ForAutomaton(int entry, int start)
    {
        Begin(Condition.AutomatonDies, [], start);
        (_entry, _state) = (entry, null);
    }

    /// <summary>Ends a wait for the automaton as soon as some rule is sure to match, which is all that unmatched text needs.</summary>
    public void EndAtAnyMatch()
    {
        if (_condition == Condition.AutomatonDies)
            _condition = Condition.AutomatonMatches;
    }

    public void ForText(ReadOnlySpan<char> text, int from) => Begin(Condition.Text, text, from);

    public void ForAnyOf(ReadOnlySpan<char> characters, int from) => Begin(Condition.AnyOf, characters, from);

    public void ForAnyExcept(ReadOnlySpan<char> characters, int from) => Begin(Condition.AnyExcept, characters, from);

    public void ForCloser(ReadOnlySpan<char> open, ReadOnlySpan<char> close, int depth, int from)
    {
        Begin(Condition.Closer, close, from);
        _opener.Clear();
        _opener.AddRange(open);
        _depth = depth;
    }

    public void ForRegex(RegexReach regex, int start, long orLength)
    {
        Begin(Condition.RegexDecides, [], start);
        (_regex ??= new()).Begin(regex);
        _length = orLength;
    }

    /// <summary>Notes that the buffer has dropped so many characters from its start.</summary>
    public void Shift(int dropped)
    {
        _position -= dropped;
        _start -= dropped;
        _length -= dropped;
    }

    /// <summary>Whether the text that has come since may decide the token.</summary>
    public bool IsOver(ReadOnlySpan<char> text, int origin, RuleTable rules) => text.Length >= _length || _condition switch
    {
        Condition.AutomatonDies or Condition.AutomatonMatches => HasAutomatonDecided(text, origin, rules.Automaton),
        Condition.Text => Unread(text, overlap: Text.Length - 1).IndexOf(Text) >= 0,
        Condition.AnyOf => Unread(text, overlap: 0).ContainsAny(Text),
        Condition.AnyExcept => Unread(text, overlap: 0).ContainsAnyExcept(Text),
        Condition.Closer => Nesting.TryClose(text, Opener, Text, isPartial: true, ref _position, ref _depth),
        Condition.RegexDecides => !_regex!.StillNeedsMore(text, origin, _start),
        _ => false,
    };

    private void Begin(Condition condition, ReadOnlySpan<char> text, int from)
    {
        _condition = condition;
        _position = _start = from;
        _length = long.MaxValue;
        _text.Clear();
        _text.AddRange(text);
    }

    /// <summary>The text that has not been searched. The next search takes its last few characters again.</summary>
    private ReadOnlySpan<char> Unread(ReadOnlySpan<char> text, int overlap)
    {
        var unread = text[_position..];
        _position = Math.Max(_position, text.Length - overlap);
        return unread;
    }

    private bool HasAutomatonDecided(ReadOnlySpan<char> text, int origin, TransitionTable automaton)
    {
        var run = _state is int state ? new(state, _position) : automaton.Begin(_entry, text, origin, _start);
        if (_condition == Condition.AutomatonMatches && automaton.AdvanceToSureMatch(ref run, text))
            return true;

        // The last unit may be half of a pair, and is then left for the next read.
        automaton.Advance(ref run, automaton.MayStartPair(text, text.Length - 1) ? text[..^1] : text);
        (_state, _position) = (run.State, run.Position);
        return run.State == Dfa.Dead || automaton.IsFinal(run.State);
    }
}
