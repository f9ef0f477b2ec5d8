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
    private readonly Dictionary<string, Outcome> _outcomesFrom = [];
    private readonly Dictionary<(string States, int Length), Subtree?> _subtrees = [];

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
        if (keys is null || first >= Symbols.Wide || !IsInTree(root) || SubtreeAt(root, 1) is not { } tree)
            return OutcomeFrom(root);

        var usual = OutcomeFrom(tree.Beyond);
        var texts = new List<(string Text, Outcome Outcome)>(tree.Size);
        tree.List($"{(char)first}", texts);
        texts.RemoveAll(each => usual.IsSure ? usual.Or(each.Outcome) == usual : !each.Outcome.IsSure);
        if (texts.Count > MaxKeysForVetoes && texts.Aggregate(usual, (all, each) => all.Or(each.Outcome)) is { IsSure: true } merged)
            return merged;

        foreach (var (text, outcome) in texts)
            keys[text] = outcome;
        return usual;
    }

    private static string NameOf(IEnumerable<int> states) => string.Join(",", states.OrderBy(state => state));

    private bool IsInTree(int[] states) => Array.Exists(states, state => isBeforeLoops[state]);

    /// <summary>Null where it is too large. Subtrees are shared, since a counted loop leads countless texts through few states.</summary>
    private Subtree? SubtreeAt(int[] states, int length)
    {
        var key = (NameOf(states), length);
        return _subtrees.TryGetValue(key, out var known) ? known : _subtrees[key] = Grow(states, length);
    }

    private Subtree? Grow(int[] states, int length)
    {
        if (length == ChunkPlan.KeySize)
            return new(OutcomeFrom(states));

        var tree = new Subtree(states.Select(OutcomeAt).Aggregate((left, right) => left.Or(right)));
        foreach (int symbol in members)
        {
            int[] next = Step(states, symbol);
            if (symbol >= Symbols.Wide || !IsInTree(next))
                tree.Beyond.UnionWith(next);
            else if (SubtreeAt(next, length + 1) is { } child && tree.Size + child.Size <= MaxTextsPerFirstSymbol)
                tree.Add((char)symbol, child);
            else
                return null;
        }

        return tree;
    }

    /// <summary>What holds however the run goes on from any of some states.</summary>
    private Outcome OutcomeFrom(IEnumerable<int> states)
    {
        var seen = new HashSet<int>(states);
        string name = NameOf(seen);
        if (_outcomesFrom.TryGetValue(name, out var known))
            return known;

        Outcome? outcome = null;
        for (var pending = new Stack<int>(seen); pending.Count > 0 && outcome is not { IsSure: false };)
        {
            int state = pending.Pop();
            outcome = OutcomeAt(state).Or(outcome ?? OutcomeAt(state));
            foreach (int next in members.SelectMany(symbol => Step([state], symbol)).Where(seen.Add))
                pending.Push(next);
        }

        return _outcomesFrom[name] = outcome ?? Outcome.Unsure;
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

    /// <summary>A special text's outcome, and the special texts that go on from it.</summary>
    private sealed class Subtree(Outcome outcome)
    {
        private readonly List<(char Symbol, Subtree Tree)> _children = [];

        /// <summary>The states in which texts leave it.</summary>
        public HashSet<int> Beyond { get; } = [];

        public int Size { get; private set; } = 1;

        public void Add(char symbol, Subtree child)
        {
            _children.Add((symbol, child));
            Beyond.UnionWith(child.Beyond);
            Size += child.Size;
        }

        public void List(string text, List<(string Text, Outcome Outcome)> texts)
        {
            texts.Add((text, outcome));
            foreach (var (symbol, child) in _children)
                child.List(text + symbol, texts);
        }
    }
}
