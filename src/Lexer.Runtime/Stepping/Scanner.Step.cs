using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Matching;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.CompilerServices;

// The ordinary step, up to the winning rule: Match, then Contest, then Decide. Scanner.Tokens.cs takes it on from there.
// Callbacks belong to the user's struct, which the runtime cannot call. So the step returns to ask for one, and resumes after it.
public ref partial struct Scanner<TKind, TUnit>
{
    /// <summary>
    /// A result that never leaves the step, and so is not in the public enum: there is no token yet, and the step goes on.
    /// </summary>
    private const StepResult Again = (StepResult)(-1);

    private Phase _phase;

    /// <summary>Where rules are being tried, the best so far, and where its match ends.</summary>
    private int _position, _winner, _winnerEnd;

    private int _nextContender;
    private bool _isLastContender;

    private enum Phase : byte
    {
        BetweenTokens,
        AskingGuard,
        GuardPassed,
        GuardFailed,
        AskingAction,
        Acting,
        ActionDone,

        /// <summary>A callback failed, or needs text that has not come.</summary>
        CallbackStopped,

        /// <summary>A callback threw within a bulk read, which first returned the tokens before it.</summary>
        CallbackThrew,
    }

    /// <summary>Moves to the next token, or asks for a callback.</summary>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepResult Step(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        var result = TryStep(ref modes, ref layout);
        if (result == StepResult.Stopped)
            ThrowIfStuck();
        return result;
    }

    /// <summary>The same where no rule has a callback. It is one call, so that a caller need keep nothing across it.</summary>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool StepToToken(scoped ref PushedModes modes, scoped ref Layout layout) => Step(ref modes, ref layout) == StepResult.Token;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult TryStep(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        var result = TryShortcut(ref modes, ref layout);
        return result == Again ? OrdinaryStep(ref modes, ref layout) : result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private StepResult OrdinaryStep(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        _listedCode = 0;

        // Only a default lexer has no rules. After a timeout the lexer stays undecided, and keeps its error.
        if (_rules is null || (Cursor.IsUndecided && _phase == Phase.BetweenTokens))
            return StepResult.Stopped;

        var result = Again;
        if (_phase == Phase.BetweenTokens)
        {
            Cursor.State.Error = null;
            CatchUp();
        }
        else
        {
            result = ResumeAfterCallback(ref modes, ref layout);
        }

        while (result == Again)
            result = Match(ref modes, ref layout);
        return result;
    }

    private StepResult ResumeAfterCallback(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        var phase = _phase;
        _phase = Phase.BetweenTokens;
        switch (phase)
        {
            case Phase.ActionDone:
                return AfterAction(ref layout);
            case Phase.GuardPassed:
                Offer(ContendersHere()[_nextContender - 1]);
                return Contest(ref modes, ref layout);
            case Phase.GuardFailed:
                return Contest(ref modes, ref layout);
            case Phase.CallbackStopped:
                return Stop();
            case Phase.CallbackThrew:
                ExceptionDispatchInfo.Throw(Cursor.State.Error!.Cause!);
                return StepResult.Stopped;
            case Phase.AskingGuard:
                // The guard threw an exception of the user's own, so its token is tried again.
                Stop();
                return Again;
            default:
                // The action did, so its token is dropped.
                _state.KeptLength = 0;
                return Again;
        }
    }

    /// <summary>Passes over skipped text, and gets the automaton's winner: from the list if it can, and else from the table.</summary>
    private StepResult Match(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        if (_state.HeldLength > 0)
            return ReleaseHeld(ref layout);
        if (!TryMeasure(ref layout))
            return StepResult.Stopped;

        // A skipped rule takes any kept text with it, so then it must win as any other rule does.
        int position = _position = Cursor.End + _state.PendingLength;
        int mode = _state.Mode;
        bool isListed = _state.KeptLength == 0 && TryGetListed(ref position, ref mode);
        if (!isListed && _state.KeptLength == 0)
            position = _rules.Modes[mode].AfterBlanks(Cursor.Source, position);

        if (position > _position && _state.UnmatchedLength > 0)
        {
            // The list may have had to see all of the skipped text to know that a rule matches it.
            Cursor.Look(Math.Min(position + 1, Cursor.Source.Length));
            return EndUnmatched(ref modes, ref layout);
        }

        _position = position;
        _state.Mode = mode;
        if (position >= Cursor.Source.Length)
            return AtEndOfSpan(ref modes, ref layout);

        bool hasContenders = _rules.Modes[mode].HasContenders && ContendersHere().Length > 0;
        if (hasContenders && _rules.Compiled.FirstRuleWins)
            (_winner, _winnerEnd) = (Dfa.NoRule, position);
        else if (!isListed)
            _winner = MatchOnAutomaton(mode, out _winnerEnd);

        _nextContender = 0;
        return hasContenders ? Contest(ref modes, ref layout) : Decide(ref modes, ref layout);
    }

    /// <summary>Measures the indentation, where that counts. False if it needs more text, or more than a stream allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMeasure(scoped ref Layout layout)
    {
        if (!_rules.Indents)
            return true;
        layout.Measure(ref Cursor);
        return !Cursor.IsUndecided && !IsPastLimit(Cursor.End, Cursor.End);
    }

    /// <summary>
    /// Moves a position and its mode past the skipped tokens that the lanes have dropped. Returns true if they have also decided
    /// the token there, which then is the winner so far.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryGetListed(scoped ref int position, scoped ref int mode)
    {
        if (_rules.LanesFor(Cursor.Source.Length) is not { } lanes)
            return false;

        ref var listed = ref Cursor.State.ListPosition;
        while (listed.HasListed(lanes, position, mode, out bool isAtEndOfList) || TryNextWindow(lanes, position, mode, isAtEndOfList))
        {
            var token = listed.Window![listed.Next];
            var outcome = lanes.Outcomes[token.Code >> Outcome.FlagBits];
            position = listed.Start + token.Start;
            mode = outcome.ModeBefore;
            if (listed.Next < listed.Window.Last)
            {
                // A piece of unmatched text has no winner, but its end tells how far no rule matches.
                _winner = outcome.Rule == _rules.UnmatchedRule ? Dfa.NoRule : outcome.Rule;
                _winnerEnd = listed.Start + token.End;
                return outcome.Rule != Dfa.NoRule;
            }

            if (_state.UnmatchedLength > 0)
                break;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryNextWindow(LaneTable lanes, int position, int mode, bool isAtEndOfList)
    {
        // No listed token may pass a stream's limit, since only the step checks that.
        var text = Cursor.Source;
        int end = position + Math.Min(text.Length - position, Cursor.State.Input?.MaxTokenLength ?? int.MaxValue);
        var rest = new WindowRequest<TUnit>(text, Cursor.Origin, position, end, mode, endsInput: !Cursor.IsPartial);
        return Cursor.State.ListPosition.TryMoveOn(lanes, rest, Cursor.State.Places.TextId, isAtEndOfList);
    }

    private int MatchOnAutomaton(int entry, out int end)
    {
        if (_state.UnmatchedLength == 0 || Cursor.State.Input is not { } input)
            return Cursor.Match(_rules.Automaton, entry, _position, out end);

        // Unmatched text ends where a rule is sure to match, so a stream must not wait for the rest of that match.
        int reach = Cursor.State.Lookahead.Reach;
        int rule = Cursor.Match(_rules.Automaton, entry, _position, out end);
        var run = _rules.Automaton.Begin(entry, Cursor.Source, Cursor.Origin, _position);
        if (rule != Dfa.NoRule && _rules.Automaton.AdvanceToSureMatch(ref run, Cursor.Source))
        {
            Cursor.State.Lookahead.Reach = Math.Max(reach, run.Position);
            end = Math.Min(end, run.Position);
            input.Wait?.ForAnyRead();
        }

        input.Wait?.EndAtAnyMatch();
        return rule;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Contender[] ContendersHere() => _rules.Modes[_state.Mode].ContendersAt(Characters.UnitAt(Cursor.Source, _position));

    /// <summary>Tries the rules that run alone, in order of rank.</summary>
    private StepResult Contest(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        // After unmatched text it matters only that some rule matches.
        bool anyMatchWins = _rules.Compiled.FirstRuleWins || _state.UnmatchedLength > 0;
        int first = Characters.Read(Cursor.Source, _position, out _);
        var contenders = ContendersHere();
        while (_nextContender < contenders.Length && !Cursor.IsUndecided && !(anyMatchWins && _winner != Dfa.NoRule))
        {
            var contender = contenders[_nextContender++];
            if (first >= 0x80 && first <= char.MaxValue && !contender.First.Contains(first))
                continue;
            _isLastContender = _nextContender == contenders.Length;
            if (contender.HasGuard)
                return AskGuard(contender.Rule);
            Offer(contender);
        }

        _listedCode = 0;
        return Decide(ref modes, ref layout);
    }

    private void Offer(Contender contender)
    {
        int rule = contender.Rule, end;
        if (rule != Dfa.NoRule && _rules.Rules[rule].IsZeroWidth)
        {
            if (_winner == Dfa.NoRule && MatchesEmpty(contender))
                (_winner, _winnerEnd, _listedCode) = (rule, _position, 0);
            return;
        }

        if (contender.Entry == Contender.NoEntry)
            end = Cursor.Match(_rules.Patterns.Rules[rule], _position);
        else
            rule = MatchOnAutomaton(contender.Entry, out end);

        bool wins = _winner == Dfa.NoRule || end > _winnerEnd || (end == _winnerEnd && rule < _winner);
        if (end > _position && wins)
            (_winner, _winnerEnd, _listedCode) = (rule, end, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepResult Decide(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        if (Cursor.IsUndecided)
            return Stop();
        if (_winner == Dfa.NoRule)
            return PassUnmatched(ref layout);
        if (_state.UnmatchedLength == 0)
            return Accept(ref modes, ref layout);

        // The next step finds this match again. An edit within it could make the unmatched text longer.
        Cursor.Look(_winnerEnd);
        return EndUnmatched(ref modes, ref layout);
    }

    private StepResult PassUnmatched(scoped ref Layout layout)
    {
        // Before a line's first token, a skipped character may be a line end, so the layout must see each.
        bool tellsLayout = _rules.Indents && _rules.Roles.SkipsUnmatched && !layout.HasToken;

        // An error shows a whole character, so a stream must have that too.
        int end = Math.Max(tellsLayout ? _position : _winnerEnd, Cursor.After(_position));
        if (Cursor.IsUndecided || IsPastLimit(_position - _state.PendingLength, end))
            return Stop();
        if (!_rules.Roles.HasUnmatched)
            return _state.KeptLength > 0 ? StopWithinToken() : Stop();

        // Kept text that leads to no token is unmatched too.
        _position -= _state.KeptLength;
        _state.KeptLength = 0;
        if (tellsLayout)
            layout.NoteIgnored(Cursor.Source[_position..end]);

        // A search keeps nothing of what it has passed, so a stream needs no room for that.
        if (!_rules.Roles.SkipsUnmatched)
            _state.UnmatchedLength += end - _position;
        Cursor.StopAt(end - _state.UnmatchedLength);
        return Again;
    }

    private StepResult EndUnmatched(scoped ref PushedModes modes, scoped ref Layout layout)
    {
        (_winner, _winnerEnd) = (_rules.UnmatchedRule, _position);
        _position -= _state.UnmatchedLength;
        _state.UnmatchedLength = 0;
        return Accept(ref modes, ref layout);
    }

    /// <summary>Whether a stream's token needs more text than its limit allows, which is then the lexer's error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPastLimit(int start, int end)
    {
        if (Cursor.State.Input is not { } input)
            return false;
        if (end - start <= input.MaxTokenLength && Cursor.State.Lookahead.Reach - 1 - start <= input.MaxLookahead)
            return false;
        Cursor.StopAt(start);
        Cursor.State.Error = ErrorInfo.TooLong(input.MaxTokenLength, start);
        return true;
    }

    /// <summary>Goes back before the token under way, and any pending text before it, so that the next step tries it again.</summary>
    private StepResult Stop()
    {
        Cursor.StopAt(_position - _state.PendingLength);
        return StepResult.Stopped;
    }
}
