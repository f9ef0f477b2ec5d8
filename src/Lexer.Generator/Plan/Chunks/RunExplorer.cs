using System.Numerics;
using Lexing.Core.Automata;

namespace Lexing.Generator.Plan.Chunks;

/// <summary>
/// Works out what the automaton does with every run of a class of symbols. The states before any loop form a tree of
/// special texts, such as keywords. All texts that leave the tree after one first symbol share an outcome.
/// </summary>
/// <remarks>The character before the token and the case of a letter are unknown, so a text leads to a set of states.</remarks>
/// <param name="dfa">The automaton.</param>
/// <param name="symbols">How it reads.</param>
/// <param name="isBeforeLoops">By state.</param>
/// <param name="members">The class. With none, a chunk is one symbol.</param>
internal sealed class RunExplorer(Dfa dfa, Symbols symbols, bool[] isBeforeLoops, int[] members)
{
    private const int MaxTextsPerFirstSymbol = 4096;

    /// <summary>Texts that differ only in what may follow them, as a year does from other numbers, are not worth more keys.</summary>
    private const int MaxKeysForVetoes = 32;

    private readonly int[] _followers = [.. Enumerable.Range(0, Symbols.Count).Except(members)];
    private readonly Dictionary<int, Outcome> _outcomes = [];

    public int[] Step(int[] states, int symbol)
    {
        int[] columns = symbols.ColumnsOf(symbol);
        return states.Length == 1 && columns.Length == 1 ? [dfa.Edges[states[0]][columns[0]].Target]
            : [.. states.SelectMany(state => columns.Select(column => dfa.Edges[state][column].Target)).Distinct()];
    }

    /// <summary>Gives the outcome of the chunks with a first symbol, and adds those that are exceptions to the keys.</summary>
    public Outcome Explore(int[] starts, int first, Dictionary<string, Outcome>? keys)
    {
        var root = Step(starts, first);
        var (texts, beyond) = (new List<(string Text, Outcome Outcome)>(), new HashSet<int>());
        if (keys is null || first >= Symbols.Wide || !Walk($"{(char)first}", root, texts, beyond))
            return OutcomeFrom(root);

        var usual = OutcomeFrom(beyond);
        texts.RemoveAll(each => usual.IsSure ? usual.Or(each.Outcome) == usual : !each.Outcome.IsSure);
        if (texts.Count > MaxKeysForVetoes && texts.Aggregate(usual, (all, each) => all.Or(each.Outcome)) is { IsSure: true } merged)
            return merged;

        foreach (var (text, outcome) in texts)
            keys[text] = outcome;
        return usual;
    }

    /// <summary>False where the tree is too large.</summary>
    private bool Walk(string text, int[] states, List<(string, Outcome)> texts, HashSet<int> beyond)
    {
        bool isInTree = Array.Exists(states, state => isBeforeLoops[state]);
        if (!isInTree || text.Length == ChunkPlan.KeySize)
        {
            if (isInTree)
                texts.Add((text, OutcomeFrom(states)));
            else
                beyond.UnionWith(states);
            return true;
        }

        texts.Add((text, states.Select(OutcomeAt).Aggregate((left, right) => left.Or(right))));
        foreach (int symbol in members)
        {
            int[] next = Step(states, symbol);
            if (symbol >= Symbols.Wide || !Array.Exists(next, state => isBeforeLoops[state]))
                beyond.UnionWith(next);
            else if (texts.Count > MaxTextsPerFirstSymbol || !Walk(text + (char)symbol, next, texts, beyond))
                return false;
        }

        return true;
    }

    /// <summary>What holds however the run goes on from any of some states.</summary>
    private Outcome OutcomeFrom(IEnumerable<int> states)
    {
        var seen = new HashSet<int>(states);
        Outcome? outcome = null;
        for (var pending = new Stack<int>(seen); pending.Count > 0 && outcome is not { IsSure: false };)
        {
            int state = pending.Pop();
            outcome = OutcomeAt(state).Or(outcome ?? OutcomeAt(state));
            foreach (int next in members.SelectMany(symbol => Step([state], symbol)).Where(seen.Add))
                pending.Push(next);
        }

        return outcome ?? Outcome.Unsure;
    }

    /// <summary>What holds for a chunk that ends in a state.</summary>
    public Outcome OutcomeAt(int state)
    {
        if (_outcomes.TryGetValue(state, out var known))
            return known;

        var row = dfa.Edges[state];
        var ending = new Edge(Dfa.Dead, row[dfa.Boundary].Accept);
        var (vetoes, count) = (BigInteger.Zero, 0);
        foreach (int symbol in _followers)
        {
            foreach (int column in symbols.ColumnsOf(symbol))
            {
                if (row[column] != ending)
                {
                    (vetoes, count) = (vetoes | (BigInteger.One << symbol), count + 1);
                    break;
                }
            }
        }

        return _outcomes[state] = ending.Accepts && count < _followers.Length / 2 ? new(ending.Accept, vetoes) : Outcome.Unsure;
    }
}
