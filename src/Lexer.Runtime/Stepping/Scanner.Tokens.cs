using System.Runtime.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

// The ordinary step, from the winning rule to the token: indentation, modes, the action, and the end of the text.
public ref partial struct Scanner<TKind, TUnit>
{
    private StepResult Accept(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        int start = _position - _state.KeptLength;
        if (IsPastLimit(start, _winnerEnd))
            return StepResult.Stopped;

        ref readonly var rule = ref _rules.Rules[_winner];
        bool mayChangeLevel = !rule.HasAction && !rule.Skips && !rule.Keeps && MayChangeLevel(rule.Role, ref layout);
        if (mayChangeLevel && _winner == _rules.UnmatchedRule)
        {
            // Unmatched text may not be found again, since it may begin with pieces that have changed the mode.
            Cursor.Select(start, _winnerEnd);
            return Hold(_rules.Kinds[_winner], _winner + _state.Mode, ref layout);
        }

        if (mayChangeLevel && TryChangeLevel(start, ref layout, out var result))
        {
            // The next step matches the token again. It decides that there is a change here, so the change depends on its text.
            Cursor.Look(_winnerEnd);
            return result;
        }

        Cursor.Select(start, _winnerEnd);
        if (rule.HasAction)
            return AskAction();
        if (rule.IsZeroWidth && !TryCountEmptyMatch())
            return StepResult.Stopped;
        if (!TryChangeMode(rule, ref modes))
            return StepResult.Stopped;
        if (rule.Keeps || rule.IsZeroWidth)
            return Keep();

        int wholeRule = RuleOfWholeToken;
        _state.KeptLength = 0;
        if (rule.Skips)
            return Skip(ref layout);

        SetToken(_rules.Kinds[_winner], _winner == _rules.UnmatchedRule ? _winner + _state.Mode : wholeRule);
        return Yield(rule.Role, ref layout);
    }

    /// <summary>The action has had its say on the kind, so only now is it known whether the token counts for indentation.</summary>
    private StepResult AfterAction(scoped ref Layout layout)
    {
        if (_rules.Rules[_winner].Keeps && !_isSkipped)
            return Keep();

        int wholeRule = RuleOfWholeToken;
        _state.KeptLength = 0;
        if (_isSkipped || Cursor.End == Cursor.Start)
            return Skip(ref layout);

        bool hasOwnKind = EqualityComparer<TKind>.Default.Equals(Kind, _rules.Kinds[_winner]);
        var role = hasOwnKind ? _rules.Rules[_winner].Role : _rules.Roles.RoleOf(Kind);
        return MayChangeLevel(role, ref layout) ? Hold(Kind, wholeRule, ref layout) : Yield(role, ref layout);
    }

    /// <summary>Keeps the current token back until any indent or dedents before it have been yielded.</summary>
    private StepResult Hold(TKind kind, int rule, scoped ref Layout layout)
    {
        (_state.HeldKind, _state.HeldRule, _state.HeldLength) = (kind, rule, Cursor.End - Cursor.Start);
        Cursor.Look(Cursor.End);
        Cursor.StopAt(Cursor.Start);
        return ReleaseHeld(ref layout);
    }

    /// <summary>Yields the next indent or dedent before the held token, or else that token.</summary>
    private StepResult ReleaseHeld(scoped ref Layout layout)
    {
        if (TryChangeLevel(Cursor.End, ref layout, out var result))
            return result;

        Cursor.Select(Cursor.End, Cursor.End + _state.HeldLength);
        SetToken(_state.HeldKind, _state.HeldRule);
        (_state.HeldKind, _state.HeldRule, _state.HeldLength) = (default!, 0, 0);
        return Yield(_rules.Roles.RoleOf(Kind), ref layout);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool MayChangeLevel(Role role, scoped ref Layout layout) =>
        _rules.Indents && !layout.HasToken && (role & (Role.EndsLine | Role.IsTrivia)) == 0;

    /// <summary>False if the level is right. Otherwise the result is an indent, a dedent or an error at a position.</summary>
    private bool TryChangeLevel(int position, scoped ref Layout layout, out StepResult result)
    {
        var change = layout.ChangeLevel(position, _rules.Roles.CheckTabs, ref Cursor);
        result = change switch
        {
            LevelChange.Indent => YieldEmpty(_rules.Roles.Indent),
            LevelChange.Dedent => YieldEmpty(_rules.Roles.Dedent),
            _ => StepResult.Stopped,
        };
        return change != LevelChange.None;
    }

    /// <summary>Where the stack is full, it records the error and changes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryChangeMode(scoped in StepRule rule, scoped ref PushedModes modes)
    {
        int mode = rule.Pops ? modes.Pop(_state.Mode) : _state.Mode;
        if (rule.Switch != CompiledRule.NoMode)
            mode = rule.Switch;
        if (rule.Push != CompiledRule.NoMode)
        {
            if (!modes.TryPush(mode))
                return Cursor.Reject(PushedModes.Overflow(Cursor.Start));
            mode = rule.Push;
        }

        _state.Mode = mode;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly StepResult Skip(scoped ref Layout layout)
    {
        if (_rules.Indents)
            layout.NoteIgnored(Cursor.Text);
        return Again;
    }

    /// <summary>Tells the layout of the current token, and yields it. A line end that does not count needs a kind of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult Yield(Role role, scoped ref Layout layout)
    {
        bool isTrivia = (role & Role.IsTrivia) != 0;
        if (_rules.HasLayout)
        {
            if ((role & Role.EndsLine) != 0)
            {
                if (!layout.NoteNewline(Cursor.Text))
                {
                    if (!_rules.Roles.HasIgnoredNewline)
                        return Again;
                    (Kind, isTrivia) = (_rules.Roles.IgnoredNewline, true);
                }
            }
            else if (isTrivia)
            {
                layout.NoteIgnored(Cursor.Text);
            }
            else
            {
                layout.Note(NestingOf(role));
            }
        }

        _kindBecomesPrevious = !isTrivia && _rules.HasCallbacks;
        if (_rules.Lanes is { } lanes)
        {
            if (_listedKinds.IsEmpty)
                _listedKinds = _rules.ListedKinds;
            bool nextNeedsStep = (isTrivia && _rules.HasCallbacks) || StartsLine(ref layout);
            Cursor.State.ListPosition.Resume(lanes, Cursor.End, _state.Mode, nextNeedsStep);
        }

        return StepResult.Token;
    }

    /// <summary>1 for an opener, -1 for a closer, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NestingOf(Role role) => ((role & Role.Opens) != 0 ? 1 : 0) - ((role & Role.Closes) != 0 ? 1 : 0);

    private StepResult AtEndOfSpan(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        if (_state.PendingLength > 0)
        {
            Cursor.LookPastEnd();
            if (Cursor.IsUndecided)
                return Stop();
            if (!_rules.Roles.HasUnmatched)
                return StopWithinToken();

            (_state.UnmatchedLength, _state.KeptLength) = (_state.PendingLength, 0);
            return EndUnmatched(ref modes, ref layout);
        }

        Cursor.StopAt(Cursor.Source.Length);
        if (Cursor.IsPartial)
            return StepResult.Stopped;

        if (_rules.Modes[_state.Mode].HasContenders)
            ChangeModeAtEnd(ref modes);

        var roles = _rules.Roles;
        if (roles.HasNewline && layout.StartLine())
            return YieldEmpty(roles.Newline);
        if (_rules.Indents && TryChangeLevel(Cursor.End, ref layout, out var result))
            return result;
        if (Cursor.SelectEnd() && roles.HasEnd)
            return YieldEmpty(roles.End);

        _matchCode = RuleSet<TKind>.MatchCodeOf(Dfa.NoRule);
        return StepResult.Stopped;
    }

    /// <summary>It leaves the previous kind alone, so that a guard answers the same before and after an indent.</summary>
    private StepResult YieldEmpty(TKind kind)
    {
        SetToken(kind, Dfa.NoRule);
        return StepResult.Token;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetToken(TKind kind, int rule)
    {
        Kind = kind;
        _matchCode = RuleSet<TKind>.MatchCodeOf(rule);
    }
}
