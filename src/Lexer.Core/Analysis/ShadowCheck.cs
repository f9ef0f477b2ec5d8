using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds rules that never win, because no reachable edge of the merged DFA accepts them.</summary>
/// <remarks>
/// With Name = <c>[a-z]+</c> above If = <c>if</c>, the state after "if" accepts Name, so no state accepts If. To name the winners,
/// the check then walks the DFA of If and the merged DFA side by side: where the first accepts, the second gives a rival.
/// Rules that run on their regex are ignored, since they can only add rivals.
/// </remarks>
internal sealed class ShadowCheck(RuleBook book, RegexProbe probe, Budget budget)
{
    private const int MaxNamed = 5;

    private List<(int Column, char Member)>? _members;
    private HashSet<int>? _winners;

    public RuleDiagnostic? Find(Rule rule)
    {
        if (book.Automaton is not { } merged || !book.IsOnAutomaton(rule))
            return null;

        _members ??= Witnesses.MembersOf(merged, budget);
        _winners ??= Winners(merged, _members);
        if (_winners.Contains(rule.Rank))
            return null;

        var (rivals, example) = Rivals(rule, merged, _members);
        if (example is null || probe.FirstToken(example, rule) is not var (winner, length))
            return null;

        string outcome = length == example.Length
            ? $"lexes as {winner.Name}"
            : $"starts with the {winner.Name} {Display.Quote(example.AsSpan(0, length))}";
        string message = $"The rule {rule.Name} never wins against {Listed(rivals)}: {Display.Quote(example)} {outcome}.";
        return Advise(RuleDiagnostic.OnWhole(DiagnosticKind.NeverWins, rule, message) with { Example = example }, rivals);
    }

    /// <summary>Adds the ways to make the rule win: moving it up, or making it a literal.</summary>
    private RuleDiagnostic Advise(RuleDiagnostic diagnostic, List<Rule> rivals)
    {
        var rule = diagnostic.Rule;

        // Under the longest match, only a literal beats a literal.
        var beatable = rivals.FindAll(rival => book.FirstRuleWins || rule.Spec.IsLiteral || !rival.Spec.IsLiteral);
        var moveAbove = beatable.Find(rival => rival.Name != rule.Name);
        bool winsAsLiteral = !book.FirstRuleWins && !rule.Spec.IsLiteral && beatable.Count == rivals.Count;
        string? literal = winsAsLiteral && rule.Plain is { IgnoresCase: false } plain ? plain.Text : null;

        string orLiteral = literal is null ? "" : ", or make it a literal";
        string advice = moveAbove is null ? "Remove it, or change what it matches" : $"Move it above {moveAbove.Name}{orLiteral}";
        return diagnostic with { Message = $"{diagnostic.Message} {advice}.", MoveAbove = moveAbove, Literal = literal };
    }

    private HashSet<int> Winners(Dfa merged, List<(int Column, char Member)> members)
    {
        // A code point beyond U+FFFF is never an example, but a rule can win with one.
        var supplementary = Enumerable.Range(0, merged.Boundary).Where(column => merged.Classes[column].HasSupplementary);
        int[] columns = [.. members.Select(pair => pair.Column).Union(supplementary), merged.Boundary];
        var winners = new HashSet<int>();
        var seen = new HashSet<int>(merged.Starts.SelectMany(starts => columns.Select(column => starts[column])));
        var pending = new Stack<int>(seen);
        while (pending.Count > 0)
        {
            budget.Spend(1);
            var edges = merged.Edges[pending.Pop()];
            foreach (int column in columns)
            {
                winners.Add(edges[column].Accept);
                if (seen.Add(edges[column].Target))
                    pending.Push(edges[column].Target);
            }
        }

        return winners;
    }

    /// <summary>The rules that win the texts which a rule matches whole, in source order, and the shortest such text.</summary>
    private (List<Rule> Rivals, string? Example) Rivals(Rule rule, Dfa merged, List<(int Column, char Member)> members)
    {
        var own = Determinizer.Build(rule.Root, budget);
        var ownColumns = members.ToDictionary(pair => pair.Column, pair => own.ColumnOf(pair.Member));
        var rivals = new SortedSet<int>();
        string? example = null;
        int mergedStart = merged.StartOfText(book.EntriesOf(rule).First());

        // The leader is the rule with the best match so far.
        var start = (Own: own.StartOfText(0), Merged: mergedStart, Leader: Dfa.NoRule);
        foreach (var (state, text) in Witnesses.Walk(start, members, Step, budget))
        {
            if (own.Edges[state.Own][own.Boundary].Accepts)
            {
                rivals.Add(LeaderAfter(merged.Edges[state.Merged][merged.Boundary], state.Leader));
                example ??= text();
            }
        }

        return ([.. rivals.Select(rank => book.Rules[rank]).OrderBy(rival => rival.Index)], example);

        (int, int, int)? Step((int Own, int Merged, int Leader) state, int column)
        {
            var ownEdge = own.Edges[state.Own][ownColumns[column]];
            var mergedEdge = merged.Edges[state.Merged][column];
            return ownEdge.IsLive ? (ownEdge.Target, mergedEdge.Target, LeaderAfter(mergedEdge, state.Leader)) : null;
        }

        static int LeaderAfter(Edge edge, int leader) => edge.Accepts ? edge.Accept : leader;
    }

    private static string Listed(List<Rule> rules)
    {
        List<string> names = [.. rules.Select(rule => rule.Name).Distinct()];
        if (names.Count > MaxNamed + 1)
            names = [.. names.Take(MaxNamed), $"{names.Count - MaxNamed} others"];
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names.Take(names.Count - 1))} and {names[^1]} together";
    }
}
