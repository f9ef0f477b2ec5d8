using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.Streams;

/// <summary>
/// Says when an undecided token is worth another try. Trying after every read would be quadratic for a long token that
/// trickles in. So the automaton's run is carried on over each read, and any other token waits until it has grown.
/// </summary>
internal struct Retry
{
    private const int AlwaysBelow = 1024;

    private int _pending, _state;
    private bool _followsAutomaton;

    /// <summary>Notes the token that a scan has left undecided.</summary>
    public void Begin(RuleTable rules, ReadOnlySpan<char> text, in Progress progress)
    {
        _pending = text.Length - progress.End;
        _followsAutomaton = _pending >= AlwaysBelow && progress.Unfinished.Start == progress.End;
        if (_followsAutomaton)
            (_state, _pending) = (rules.Automaton.StartOf(progress.Unfinished.Entry, text, progress.Origin, progress.End), 0);
    }

    /// <param name="rules">The lexer's rules.</param>
    /// <param name="pending">The text from the token's start to the end of what has been read.</param>
    public bool IsDue(RuleTable rules, ReadOnlySpan<char> pending)
    {
        if (!_followsAutomaton)
            return _pending < AlwaysBelow || pending.Length - _pending > _pending / 8;
        _state = rules.Automaton.Run(_state, pending, ref _pending);
        return _state == Dfa.Dead || rules.Automaton.IsFinal(_state);
    }
}
