using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>A path through the NFA: where it stands, and the condition on the rest of the text under which it counts.</summary>
internal readonly record struct NfaThread(int State, int Condition);

/// <summary>A match of a rule that ends at one of the <see cref="Marks"/>, and counts if its condition comes true.</summary>
internal readonly record struct Candidate(int Rule, int Mark, int Condition);

/// <summary>The epsilon closure of a list of threads, in the order in which a backtracking matcher would try their paths.</summary>
/// <remarks>
/// A thread that accepts drops the later threads of its rule. If it accepts only under a condition, they go on under the opposite
/// one. So after "a", the threads of <c>a(?=bc)|ab</c> are a candidate that needs "bc", and <c>a.b</c> unless "bc" follows.
/// A rule that takes its longest match drops nothing.
/// </remarks>
internal sealed class Closure(Nfa nfa, Conditions conditions, Lookaheads lookaheads, bool firstRuleWins, Budget budget)
{
    private readonly Stack<NfaThread> _pending = new();

    /// <summary>By NFA state: the last round that reached it, and the condition under which that round has.</summary>
    private readonly (int Round, int Condition)[] _reached = new (int, int)[nfa.States.Count];

    private int _round;

    /// <summary>The last rule that accepted in this round, and the condition under which it did.</summary>
    private (int Rule, int Condition, bool DropsThreads) _accepted;

    /// <summary>The threads that wait for a character, in order.</summary>
    public List<NfaThread> Consumers { get; } = [];

    /// <summary>The matches that end here, by rule.</summary>
    public List<Candidate> Candidates { get; } = [];

    public void Take(List<NfaThread> threads, Surroundings here, bool isAtStart)
    {
        _round++;
        _accepted = (Dfa.NoRule, Conditions.False, false);
        Consumers.Clear();
        Candidates.Clear();
        for (int i = threads.Count - 1; i >= 0; i--)
            _pending.Push(new(threads[i].State, lookaheads.Close(threads[i].Condition, here)));

        while (_pending.Count > 0)
        {
            budget.Spend(1);
            var (index, condition) = _pending.Pop();
            var state = nfa.States[index];
            if (state.Rule == _accepted.Rule && (_accepted.DropsThreads || state.Kind == NfaKind.Accept))
                condition = conditions.AndNot(condition, _accepted.Condition);
            bool isBeaten = firstRuleWins && Candidates is [.., { Condition: Conditions.True } sure] && state.Rule != sure.Rule;
            if (!isBeaten && IsNew(index, condition))
                Follow(index, condition, here, isAtStart);
        }
    }

    /// <summary>Notes a thread, unless earlier ones have been in its state wherever its condition holds.</summary>
    private bool IsNew(int state, int condition)
    {
        int covered = _reached[state].Round == _round ? _reached[state].Condition : Conditions.False;
        _reached[state] = (_round, conditions.Or(covered, condition));
        return _reached[state].Condition != covered;
    }

    private void Follow(int index, int condition, Surroundings here, bool isAtStart)
    {
        var state = nfa.States[index];
        switch (state.Kind)
        {
            case NfaKind.Consume:
                Consumers.Add(new(index, condition));
                break;
            case NfaKind.Fork:
                _pending.Push(new(state.Argument, condition));
                _pending.Push(new(state.Next, condition));
                break;
            case NfaKind.ExclusiveFork:
                _pending.Push(new(state.Argument, conditions.AndNot(condition, lookaheads.AcceptsFrom(state.Next, here))));
                _pending.Push(new(state.Next, condition));
                break;
            case NfaKind.Peek when here.Passes(state.Argument):
                _pending.Push(new(state.Next, condition));
                break;
            case NfaKind.Lookahead or NfaKind.NegativeLookahead:
                _pending.Push(new(state.Next, lookaheads.Through(state, condition, here)));
                break;
            case NfaKind.Accept:
                Accept(nfa.Patterns[state.Argument], condition, isAtStart);
                break;
        }
    }

    private void Accept(RankedPattern pattern, int condition, bool isAtStart)
    {
        // An empty match yields no token, but it still drops the later threads of its rule.
        int earlier = _accepted.Rule == pattern.Rule ? _accepted.Condition : Conditions.False;
        _accepted = (pattern.Rule, conditions.Or(earlier, condition), !pattern.Root.Semantics.HasFlag(Semantics.Longest));
        if (!isAtStart || pattern.AcceptsEmpty)
            Candidates.Add(new(pattern.Rule, Mark: 0, condition));
    }
}
