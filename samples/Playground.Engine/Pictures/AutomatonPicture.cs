using Lexing.Core.Automata;
using Lexing.Generator.Emit;
using Playground.Engine.Reports;

namespace Playground.Engine.Pictures;

/// <summary>Chooses the part of an automaton to draw.</summary>
public static class AutomatonPicture
{
    /// <summary>Draws the default mode if the rules lack the mode, and all kinds if the mode lacks the kind.</summary>
    public static Drawing Draw(LoadedRules rules, string mode, string kind)
    {
        var book = rules.Book;
        int entry = Math.Max(book.Modes.IndexOf(mode), 0);
        var drawable = book.RulesIn(entry).Where(book.IsOnAutomaton).OrderBy(rule => rule.Index);
        string[] kinds = [.. drawable.Select(rule => rule.Name).Distinct().Take(Limits.ListedRules)];
        if (!kinds.Contains(kind))
            kind = "";

        var picture = kinds is [] ? Refuse("No rule runs on the automaton here, so there is nothing to draw.") : Draw(rules, entry, kind);
        return new(book.Modes[entry], kind, [.. book.Modes], kinds, picture);
    }

    private static Reply<Picture> Draw(LoadedRules rules, int entry, string kind)
    {
        var book = rules.Book;
        var dfa = kind == "" ? book.Automaton! : LeadingTo(book.Automaton!, rank => book.Rules[rank].Name == kind);
        var graph = new StateGraph(dfa, entry, book.Rules);
        if (!graph.Arrows.Any())
            return Refuse("No state leads to a match, since other rules win or no text fits.");
        if (graph.StateCount > Limits.DrawnStates || graph.Arrows.Skip(Limits.DrawnArrows).Any())
        {
            string advice = kind == "" ? " Choose one kind to see its part." : "";
            return Refuse($"With {graph.StateCount:N0} states, this is too large to draw.{advice}");
        }

        return new(GraphLayout.Arrange([.. graph.Arrows], rules.ColourOf));
    }

    private static Reply<Picture> Refuse(string reason) => new(null, reason);

    /// <summary>The automaton without the states from which none of some rules can be accepted.</summary>
    private static Dfa LeadingTo(Dfa dfa, Func<int, bool> isWanted)
    {
        var states = Enumerable.Range(0, dfa.Edges.Length);
        var predecessors = states
            .SelectMany(state => dfa.Edges[state].Select(edge => edge.Target).Distinct(), (state, target) => (state, target))
            .ToLookup(move => move.target, move => move.state);

        var kept = states.Where(state => dfa.Edges[state].Any(edge => edge.Accepts && isWanted(edge.Accept))).ToHashSet();
        for (var pending = new Queue<int>(kept); pending.TryDequeue(out int state);)
        {
            foreach (int predecessor in predecessors[state].Where(kept.Add))
                pending.Enqueue(predecessor);
        }

        return dfa with
        {
            Edges = Array.ConvertAll(dfa.Edges, row => Array.ConvertAll(row, edge => edge with { Target = IfKept(edge.Target) })),
            Starts = Array.ConvertAll(dfa.Starts, row => Array.ConvertAll(row, IfKept)),
        };

        int IfKept(int state) => kept.Contains(state) ? state : Dfa.Dead;
    }
}
