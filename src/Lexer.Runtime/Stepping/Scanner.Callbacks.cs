using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

// The scanner's side of a guard or an action: what generated code calls around one, and what the user's code calls within it.
// A parser may call Consume and the changes of mode between tokens too.
public ref partial struct Scanner<TKind, TUnit>
{
    private int _modeBeforeAction;
    private bool _isSkipped;

    /// <summary>The rank of the rule whose callback the step has asked for.</summary>
    public int AskedRule { readonly get; private set; }

    /// <summary>Whether that callback is its guard, and not its action.</summary>
    public readonly bool AsksForGuard => _phase == Phase.AskingGuard;

    /// <summary>The kind of the last token that counts. Unmatched text counts as soon as it has begun.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetPreviousKind([MaybeNullWhen(false)] out TKind kind)
    {
        if (_state.UnmatchedLength > 0 && (_rules.Rules[^1].Role & Role.IsTrivia) == 0)
        {
            kind = _rules.Kinds[^1];
            return true;
        }

        kind = _kindBecomesPrevious ? Kind : _state.Previous;
        return _kindBecomesPrevious || _state.HasPrevious;
    }

    /// <summary>Takes the answer of a guard.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndGuard(bool passes) => _phase = passes && !Cursor.IsUndecided ? Phase.GuardPassed : Phase.GuardFailed;

    /// <summary>Makes the rule's own changes of mode. False if its action must not run, because the stack is full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginAction(scoped ref PushedModes modes)
    {
        _phase = Phase.Acting;
        _modeBeforeAction = _state.Mode;
        return TryChangeMode(_rules.Rules[_winner], ref modes);
    }

    /// <summary>False if the action failed or needs more text. The caller must then undo it, so that it can be tried again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EndAction()
    {
        bool stands = Cursor.State.Error is null && !Cursor.IsUndecided && !IsPastLimit(Cursor.Start, Cursor.End);
        if (stands && (Cursor.End == Cursor.Start || (Cursor.End <= _position && _rules.Rules[_winner].Keeps)))
            stands = TryCountEmptyMatch();
        _phase = stands ? Phase.ActionDone : Phase.CallbackStopped;
        if (!stands)
            _state.Mode = _modeBeforeAction;
        return stands;
    }

    /// <summary>Whether an exception from a callback is the lexer's business: a failure of its own, or one for want of text.</summary>
    public readonly bool Handles(Exception error) => error is LexerException || Cursor.IsUndecided;

    /// <summary>Takes an exception that it <see cref="Handles"/>.</summary>
    public void Handle(Exception error)
    {
        if (!Cursor.IsUndecided)
            Cursor.Reject((LexerException)error);
        _phase = Phase.CallbackStopped;
    }

    /// <summary>Keeps any other exception for the next step, so that a bulk read can return the tokens before it.</summary>
    public void ThrowLater(Exception error)
    {
        if (_phase == Phase.AskingGuard)
            Stop();
        Cursor.State.Error = new(error.Message, Cursor.Start) { Cause = error };
        _phase = Phase.CallbackThrew;
    }

    /// <summary>Adds up to so many units to the token. A negative count gives some back.</summary>
    public void Consume(int count)
    {
        // The token after this empty one has been matched, and its action has run.
        if (count > 0 && (_state.HeldLength > 0 || (_state.KeptLength > 0 && _phase == Phase.BetweenTokens)))
            throw new InvalidOperationException("An indent or a dedent cannot take the text of the token after it.");
        Cursor.Resize(count);
    }

    /// <summary>Makes the action's token yield nothing.</summary>
    public void SkipToken() => _isSkipped = true;

    /// <summary>Enters a mode, as a rule's <c>Push</c> does.</summary>
    public void PushMode(string mode, scoped ref PushedModes modes)
    {
        int outer = Mode, inner = _rules.Patterns.ModeOf(mode);
        if (!modes.TryPush(outer))
            throw LexerException.In(Cursor.Source, Cursor.State.Places, PushedModes.Overflow(Cursor.Start));
        SetMode(inner);
    }

    /// <summary>Returns to the mode before the last push, if there was one.</summary>
    public void PopMode(scoped ref PushedModes modes) => SetMode(modes.Pop(Mode));

    /// <summary>Puts a mode in the current one's place.</summary>
    public void SwitchMode(string mode) => SetMode(_rules.Patterns.ModeOf(mode));

    private void SetMode(int mode)
    {
        CatchUp();
        _state.Mode = mode;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult AskGuard(int rule)
    {
        Cursor.StopAt(_position);
        AskedRule = rule;
        _phase = Phase.AskingGuard;
        return StepResult.NeedsCallback;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult AskAction()
    {
        SetToken(_rules.Kinds[_winner], RuleOfWholeToken);
        _isSkipped = _rules.Rules[_winner].Skips;
        AskedRule = _winner;
        _phase = Phase.AskingAction;
        return StepResult.NeedsCallback;
    }
}
