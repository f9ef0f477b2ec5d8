namespace Lexing.Core.Automata;

/// <summary>Boolean formulas as reduced ordered binary decision diagrams. Each has a number, and equivalent formulas share it.</summary>
/// <remarks>
/// A formula tests its lowest variable, and then is one of two simpler formulas. So "3 and not 5" is
/// <code>
/// if 3 then (if 5 then False else True) else False
/// </code>
/// </remarks>
internal sealed class Conditions(Budget budget)
{
    public const int False = 0, True = 1;

    /// <summary>Bounds the recursion over a formula.</summary>
    private const int MaxDepth = 600;

    private const int UnitsPerStep = 8;

    private readonly List<Decision> _decisions = [new(int.MaxValue, False, False), new(int.MaxValue, True, True)];
    private readonly List<int> _depths = [0, 0];
    private readonly Dictionary<Decision, int> _numbers = [];
    private readonly Dictionary<(int Test, int Then, int Else), int> _choices = [];

    public int Variable(int variable) => NumberOf(new(variable, True, False));

    public int And(int left, int right) => Choose(left, right, False);

    public int AndNot(int left, int right) => Choose(right, False, left);

    public int Or(int left, int right) => Choose(left, True, right);

    public bool Implies(int left, int right) => AndNot(left, right) == False;

    /// <summary>Replaces each variable by a formula. <paramref name="known"/> holds the results for this replacement so far.</summary>
    public int Substitute(int formula, Func<int, int> replacement, Dictionary<int, int> known)
    {
        if (formula is False or True)
            return formula;
        if (known.TryGetValue(formula, out int result))
            return result;

        budget.Spend(UnitsPerStep);
        var (variable, then, otherwise) = _decisions[formula];
        result = Choose(replacement(variable), Substitute(then, replacement, known), Substitute(otherwise, replacement, known));
        return known[formula] = result;
    }

    private int Choose(int test, int then, int otherwise)
    {
        if (test == True || then == otherwise)
            return then;
        if (test == False)
            return otherwise;
        if (then == True && otherwise == False)
            return test;
        if (_choices.TryGetValue((test, then, otherwise), out int known))
            return known;

        budget.Spend(UnitsPerStep);
        int variable = Math.Min(_decisions[test].Variable, Math.Min(_decisions[then].Variable, _decisions[otherwise].Variable));
        return _choices[(test, then, otherwise)] = NumberOf(new(variable, Given(true), Given(false)));

        int Given(bool value) =>
            Choose(Restrict(test, variable, value), Restrict(then, variable, value), Restrict(otherwise, variable, value));
    }

    /// <summary>A formula with a value put in for a variable, which must not be above its lowest.</summary>
    private int Restrict(int formula, int variable, bool value)
    {
        var decision = _decisions[formula];
        if (decision.Variable != variable)
            return formula;
        return value ? decision.Then : decision.Else;
    }

    private int NumberOf(Decision decision)
    {
        if (decision.Then == decision.Else)
            return decision.Then;
        if (_numbers.TryGetValue(decision, out int number))
            return number;

        int depth = Math.Max(_depths[decision.Then], _depths[decision.Else]) + 1;
        if (depth > MaxDepth)
            throw new OverBudgetException();
        _depths.Add(depth);
        _decisions.Add(decision);
        return _numbers[decision] = _decisions.Count - 1;
    }

    private readonly record struct Decision(int Variable, int Then, int Else);
}
