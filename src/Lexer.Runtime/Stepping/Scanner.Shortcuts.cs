using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Matching;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

// Shortcuts through the step for a token that the lanes have listed. In a real language a third of the tokens have a callback
// or a role, and nearly all of those end as they were listed. Such a token need not be looked up in the list, before or after.
// A shortcut that does not apply gives Again, and the ordinary step goes on from the same state.
public ref partial struct Scanner<TKind, TUnit>
{
    /// <summary>The outcome code of the token under way, while it is still the next one in the list. Otherwise 0.</summary>
    private int _listedCode;

    private readonly ref readonly ListedRule Listed => ref _rules.ListedRules[_listedCode >> Outcome.FlagBits];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult TryShortcut(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        if (_phase == Phase.BetweenTokens)
            return Cursor.State.ListPosition.IsInStep ? BeginListed(ref modes, ref layout) : Again;
        if (_listedCode == 0)
            return Again;
        return _phase == Phase.ActionDone ? AfterListedAction(ref layout) : AfterListedGuard(ref modes, ref layout);
    }

    /// <summary>Stands in for <see cref="Match"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult BeginListed(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        Debug.Assert(_state.PendingLength == 0 && _state.HeldLength == 0);
        ref var place = ref Cursor.State.ListPosition;
        ref var token = ref place.Window![place.Next];
        int code = token.Code;
        ref readonly var listed = ref _rules.ListedRules[code >> Outcome.FlagBits];
        if (listed.Shortcut == Shortcut.None || (StartsLine(ref layout) && !TryMeasure(ref layout)))
            return Again;

        NotePreviousKind();
        place.Pause();
        _listedCode = code;
        _matchCode = RuleSet<TKind>.MatchCodeOf(Dfa.NoRule);
        _state.Mode = listed.ModeBefore;
        _position = place.Start + token.Start;
        _winnerEnd = place.Start + token.End;
        _winner = listed.Rule;
        if (!listed.IsContested)
            return AcceptListed(listed, ref modes, ref layout);

        _nextContender = 0;
        return Contest(ref modes, ref layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult AfterListedGuard(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        ref readonly var listed = ref Listed;
        bool isListedWinner = _phase == Phase.GuardFailed && _isLastContender && _state.Mode == listed.ModeBefore;
        if (!isListedWinner || Cursor.IsUndecided || Cursor.State.Error is not null)
            return Again;

        _phase = Phase.BetweenTokens;
        return IsPastLimit(_position, _winnerEnd) ? StepResult.Stopped : AcceptListed(listed, ref modes, ref layout);
    }

    /// <summary>Stands in for <see cref="Accept"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult AcceptListed(scoped in ListedRule listed, scoped ref PushedModes modes, scoped ref Layout layout)
    {
        if (listed.Shortcut == Shortcut.Accept || StartsLine(ref layout))
        {
            _listedCode = 0;
            return Accept(ref modes, ref layout);
        }

        Cursor.Select(_position, _winnerEnd);
        if (listed.Shortcut == Shortcut.Action)
            return AskAction();

        SetToken(ListedKind(_listedKinds, (nuint)_listedCode), _winner);
        _state.Mode = listed.ModeAfter;
        return YieldListed(listed.Role, ref layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult AfterListedAction(scoped ref Layout layout)
    {
        ref readonly var listed = ref Listed;
        bool endsAsListed = Cursor.End == _winnerEnd && _state.Mode == listed.ModeAfter && !_isSkipped;
        if (!endsAsListed || !EqualityComparer<TKind>.Default.Equals(Kind, ListedKind(_listedKinds, (nuint)_listedCode)))
            return Again;

        _phase = Phase.BetweenTokens;
        return YieldListed(listed.Role, ref layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult YieldListed(Role role, scoped ref Layout layout)
    {
        bool isTrivia = (role & Role.IsTrivia) != 0;
        if (!isTrivia && _rules.HasLayout)
            layout.Note(NestingOf(role));

        _kindBecomesPrevious = !isTrivia && _rules.HasCallbacks;
        _listedCode = 0;
        Cursor.State.ListPosition.Advance(nextNeedsStep: isTrivia && _rules.HasCallbacks);
        return StepResult.Token;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool StartsLine(scoped ref Layout layout) => _rules.HasLayout && !layout.HasToken;
}
