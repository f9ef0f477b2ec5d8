using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Text;

namespace Lexing.CompilerServices;

// Matches that read no text: those of a zero-width rule, and those that an action gives back whole. They yield no token, and the
// step starts again at the same place, usually in another mode. Actions can keep any state, so a cycle is known only by its length.
public ref partial struct Scanner<TKind, TUnit>
{
    /// <summary>Enough to empty a full stack of modes, with several switches after each pop.</summary>
    private const int MaxEmptyMatches = 1000;

    private const long EmptyMatchesPerKeptUnit = 4;

    /// <summary>The position that the state's count of empty matches is about.</summary>
    private int _emptyMatchesAt;

    private bool MatchesEmpty(Contender contender) => contender.Entry == Contender.NoEntry
        ? Cursor.MatchesEmpty(_rules.Patterns.Rules[contender.Rule], _position)
        : MatchOnAutomaton(contender.Entry, out _) != Dfa.NoRule;

    /// <summary>Counts the winner's empty match. False if it is one too many, which is then the lexer's error.</summary>
    private bool TryCountEmptyMatch()
    {
        // An action may give kept text back, so keeping some is no sure progress. It only raises the limit.
        int start = _position - _state.KeptLength;
        if (_emptyMatchesAt != start)
            (_emptyMatchesAt, _state.EmptyMatches) = (start, 0);
        if (_state.EmptyMatches >= MaxEmptyMatches + (EmptyMatchesPerKeptUnit * _state.KeptLength))
        {
            string name = Display.Escape(_rules.Patterns.Rules[_winner].Name);
            return Cursor.Reject(new ErrorInfo("The lexer makes no progress", _position)
            {
                Detail = $"The rule {name} matches there again and again, and reads no text",
            });
        }

        _state.EmptyMatches++;
        return true;
    }

    /// <summary>
    /// Lets the zero-width rules without a guard match at the end of the text, for the sake of a caller who checks the last mode.
    /// No progress is needed there, so a cycle is no error, and leaves the mode as it was.
    /// </summary>
    private void ChangeModeAtEnd(scoped ref PushedModes modes)
    {
        int first = _state.Mode;
        for (int count = 0; count < MaxEmptyMatches; count++)
        {
            if (ZeroWidthRuleAtEnd() is not { } rule)
                return;
            if (!TryChangeMode(_rules.Rules[rule], ref modes))
                break;
        }

        _state.Mode = first;
    }

    private int? ZeroWidthRuleAtEnd()
    {
        foreach (var contender in _rules.Compiled.Modes[_state.Mode].Contenders)
        {
            bool isZeroWidth = contender.Rule != Dfa.NoRule && _rules.Rules[contender.Rule].IsZeroWidth;
            if (isZeroWidth && !contender.HasGuard && MatchesEmpty(contender))
                return contender.Rule;
        }

        return null;
    }
}
