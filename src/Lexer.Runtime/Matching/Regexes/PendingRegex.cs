using Lexing.Core.Automata;

namespace Lexing.Matching;

/// <summary>
/// An attempt of a regex that has met the end of a stream's text. It goes on from there as text arrives, so a token that
/// comes in a thousand reads is traced once, and the lexer tries it again only when that can decide it.
/// </summary>
/// <remarks>One object serves one stream, for any number of attempts in turn.</remarks>
internal sealed class PendingRegex
{
    private readonly Backtracker _backtracker = new();
    private RegexReach? _regex;
    private TraceResult _result;

    /// <summary>Once the backtracker has given up: the state of the footprint's DFA, and how many characters it has read.</summary>
    private int? _state;
    private int _length;

    /// <summary>Starts to follow a new attempt.</summary>
    public void Begin(RegexReach regex)
    {
        _regex = regex;
        _state = null;
        _length = 0;
        _result = regex.Program is null ? TraceResult.GaveUp : TraceResult.NeedsMore;
        if (regex.Program is not null)
            _backtracker.Begin(regex.Program);
    }

    /// <summary>
    /// True only if <see cref="RegexReach.Find"/> would still say that the attempt depends on the end of the text.
    /// Between calls the text may move in its buffer and grow at its end.
    /// </summary>
    public bool StillNeedsMore(ReadOnlySpan<char> text, int origin, int start)
    {
        if (_result == TraceResult.NeedsMore)
            _result = _backtracker.Run(text[origin..], start - origin, isPartial: true);
        if (_result == TraceResult.NeedsMore)
            return true;

        _backtracker.End();
        return _result == TraceResult.GaveUp && FootprintMeetsEnd(text, origin, start);
    }

    private bool FootprintMeetsEnd(ReadOnlySpan<char> text, int origin, int start)
    {
        var table = _regex!.Ahead;
        var run = _state is int state ? new(state, start + _length) : table.Begin(0, text, origin, start);
        table.Advance(ref run, text);
        _state = run.State;
        _length = run.Position - start;
        return _state != Dfa.Dead;
    }
}
