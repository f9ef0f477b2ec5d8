using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Generator.Emit;

/// <param name="Id">A word that no other node of the graph has.</param>
/// <param name="Label">The name of the rule that the node accepts, "start", or a blank.</param>
/// <param name="Accepts">Whether the text so far is a match.</param>
internal sealed record GraphNode(string Id, string Label, bool Accepts);

/// <param name="From">The node at its tail.</param>
/// <param name="To">The node at its head.</param>
/// <param name="Label">The characters for which it is taken.</param>
/// <param name="Consumes">False if it only looks at the character before or after the token.</param>
internal sealed record GraphArrow(GraphNode From, GraphNode To, string Label, bool Consumes);

/// <summary>One entry of an automaton as labelled nodes and arrows. The playground compiles this file too.</summary>
internal sealed class StateGraph
{
    private readonly Dfa _dfa;
    private readonly int _entry;
    private readonly IReadOnlyList<Rule> _rules;
    private readonly List<int> _states;

    public StateGraph(Dfa dfa, int entry, IReadOnlyList<Rule> rules)
    {
        _dfa = dfa;
        _entry = entry;
        _rules = rules;
        _states = dfa.Reachable(entry);
    }

    public int StateCount => _states.Count;

    public IEnumerable<GraphNode> States => _states.Select(NodeOf);

    /// <summary>An arrow that does not consume has one end that is not among the <see cref="States"/>.</summary>
    public IEnumerable<GraphArrow> Arrows => StartArrows().Concat(_states.SelectMany(ArrowsFrom));

    private GraphNode NodeOf(int state)
    {
        string id = $"s{_states.IndexOf(state)}";
        if (UnconditionalRule(state) is int rule and not Dfa.NoRule)
            return new(id, _rules[rule].Name, Accepts: true);
        bool isOnlyStart = _dfa.Starts[_entry].All(start => start == state);
        return new(id, isOnlyStart ? "start" : " ", Accepts: false);
    }

    /// <summary>Needed only where the first state depends on the character before the token.</summary>
    private IEnumerable<GraphArrow> StartArrows()
    {
        int[] starts = _dfa.Starts[_entry];
        if (starts.Distinct().Count() == 1)
            yield break;
        foreach (var start in Group(starts, Dfa.Dead))
            yield return new(new("s", "start", Accepts: false), NodeOf(start.Key), "after " + Label(start, "the start"), Consumes: false);
    }

    private IEnumerable<GraphArrow> ArrowsFrom(int state)
    {
        var (from, row) = (NodeOf(state), _dfa.Edges[state]);
        foreach (var target in Group([.. row.Select(edge => edge.Target)], Dfa.Dead))
            yield return new(from, NodeOf(target.Key), Label(target, "the end"), Consumes: true);
        if (UnconditionalRule(state) is not null)
            yield break;
        foreach (var accept in Group([.. row.Select(edge => edge.Accept)], Dfa.NoRule))
        {
            var match = new GraphNode($"r{accept.Key}", _rules[accept.Key].Name, Accepts: true);
            yield return new(from, match, "before " + Label(accept, "the end"), Consumes: false);
        }
    }

    /// <summary>Groups the columns that have the same value.</summary>
    private static IEnumerable<IGrouping<int, int>> Group(int[] byColumn, int ignored) =>
        Enumerable.Range(0, byColumn.Length).Where(column => byColumn[column] != ignored).GroupBy(column => byColumn[column]);

    private string Label(IEnumerable<int> columns, string boundary)
    {
        var set = CharSet.UnionOf(columns.Where(column => column != _dfa.Boundary).Select(column => _dfa.Classes[column]));
        string?[] choices = [set.IsEmpty ? null : SetNotation.Of(set), columns.Contains(_dfa.Boundary) ? boundary : null];
        return string.Join(" or ", choices.OfType<string>());
    }

    /// <summary>What a state accepts whatever follows, or null where that depends on the next character.</summary>
    private int? UnconditionalRule(int state)
    {
        int first = _dfa.Edges[state][0].Accept;
        return _dfa.Edges[state].All(edge => edge.Accept == first) ? first : null;
    }
}
