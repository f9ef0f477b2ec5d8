using Lexing.Core.Automata;
using Lexing.Matching;
using Lexing.Text;

namespace Lexing.CompilerServices;

// Tokens in several pieces. After a rule with More, the cursor stays at the start of the token and the next match starts past the kept
// text. In "'ab'", with the pieces ' a b ', KeptLength goes 1, 2, 3, and the last rule yields all four characters.
// Since the cursor has not moved, a stream holds on to the kept text, and a document lexes it again after an edit.
public ref partial struct Scanner<TKind, TUnit>
{
    /// <summary>The winner, unless it matched only the last piece. A capture matches its rule again from the token's start.</summary>
    private readonly int RuleOfWholeToken => _state.KeptLength == 0 ? _winner : Dfa.NoRule;

    /// <summary>Makes the current token the start of the next one.</summary>
    private StepResult Keep()
    {
        _state.KeptLength = Cursor.End - Cursor.Start;
        Cursor.StopAt(Cursor.Start);
        return Again;
    }

    /// <summary>Records the error for kept text after which no rule matches.</summary>
    private StepResult StopWithinToken()
    {
        Cursor.State.Error = _position == Cursor.Source.Length
            ? new ErrorInfo("The text ends within the token that starts", _position - _state.KeptLength)
            : Explainer.Unexpected(_rules.Patterns, _state.Mode, Cursor.Source, Cursor.State.Places.TextId, Cursor.Origin, _position);
        return Stop();
    }
}
