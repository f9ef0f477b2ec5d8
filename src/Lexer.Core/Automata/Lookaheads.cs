namespace Lexing.Core.Automata;

/// <summary>
/// Follows lookaheads through the text, beside the match. What a lookahead still needs is a condition on the rest of the text:
/// a formula whose variables are NFA states. A variable is true if some path from its state accepts.
/// </summary>
/// <remarks>
/// For <c>(?!ab|ac)</c>, with a dot for each state:
/// <code>
/// at the lookahead   not (.ab or .ac)
/// after "a"          not (a.b or a.c)
/// after "ab"         False
/// after "ax"         True
/// </code>
/// Each character takes two steps. <see cref="Close"/> leaves only states that consume, and <see cref="Step"/> lets them consume.
/// </remarks>
internal sealed class Lookaheads(Nfa nfa, Alphabet alphabet, Conditions conditions, Budget budget)
{
    private readonly Dictionary<(int State, Surroundings Here), int> _acceptsFrom = [];
    private readonly Dictionary<Surroundings, Dictionary<int, int>> _closed = [];
    private readonly Dictionary<int, Dictionary<int, int>> _stepped = [];

    /// <summary>Where a path goes on through a lookahead state: its condition so far, and that of the lookahead.</summary>
    public int Through(NfaState lookahead, int condition, Surroundings here)
    {
        int matches = AcceptsFrom(lookahead.Argument, here);
        return lookahead.Kind == NfaKind.Lookahead ? conditions.And(condition, matches) : conditions.AndNot(condition, matches);
    }

    /// <summary>The condition that some path from a state accepts, in terms of states that consume.</summary>
    public int AcceptsFrom(int state, Surroundings here)
    {
        if (!_acceptsFrom.TryGetValue((state, here), out int condition))
            _acceptsFrom[(state, here)] = condition = FollowAllPaths(state, here);
        return condition;
    }

    public int Close(int condition, Surroundings here) => condition == Conditions.True ? condition : CloseFormula(condition, here);

    public int Step(int condition, int column) => condition == Conditions.True ? condition : StepFormula(condition, column);

    private static Dictionary<int, int> ResultsFor<TKey>(Dictionary<TKey, Dictionary<int, int>> all, TKey key)
        where TKey : notnull => all.TryGetValue(key, out var results) ? results : all[key] = [];

    private int CloseFormula(int condition, Surroundings here) =>
        conditions.Substitute(condition, state => AcceptsFrom(state, here), ResultsFor(_closed, here));

    private int StepFormula(int condition, int column) =>
        conditions.Substitute(condition, state => AfterConsuming(nfa.States[state], column), ResultsFor(_stepped, column));

    /// <summary>Seeing a sure match at once, and not a character later, lets <c>a(?=b|c)</c> accept on the edge after its token.</summary>
    private int AfterConsuming(NfaState consumer, int column)
    {
        if (!alphabet.Contains(consumer.Argument, column))
            return Conditions.False;
        return nfa.IsSureToAccept(consumer.Next) ? Conditions.True : conditions.Variable(consumer.Next);
    }

    private int FollowAllPaths(int first, Surroundings here)
    {
        int accepts = Conditions.False;
        var reachedIf = new Dictionary<int, int>();
        var pending = new Stack<NfaThread>([new(first, Conditions.True)]);
        while (pending.Count > 0)
        {
            budget.Spend(2);
            var (index, condition) = pending.Pop();
            int covered = reachedIf.TryGetValue(index, out int earlier) ? earlier : Conditions.False;
            if (conditions.Implies(condition, covered))
                continue;

            reachedIf[index] = conditions.Or(covered, condition);
            var state = nfa.States[index];
            switch (state.Kind)
            {
                case NfaKind.Consume:
                    accepts = conditions.Or(accepts, conditions.And(condition, conditions.Variable(index)));
                    break;
                case NfaKind.Fork or NfaKind.ExclusiveFork:
                    pending.Push(new(state.Argument, condition));
                    pending.Push(new(state.Next, condition));
                    break;
                case NfaKind.Peek when here.Passes(state.Argument):
                    pending.Push(new(state.Next, condition));
                    break;
                case NfaKind.Lookahead or NfaKind.NegativeLookahead:
                    pending.Push(new(state.Next, Through(state, condition, here)));
                    break;
                case NfaKind.Accept:
                    accepts = conditions.Or(accepts, condition);
                    break;
            }
        }

        return accepts;
    }
}
