using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds alternatives that an earlier one cuts off.</summary>
/// <remarks>
/// In <c>=|==</c>, the second alternative is reported after two proofs. It has no effect: without it, the rule has the same
/// minimal DFA. Its place is the cause: <c>==|=</c> matches all of "==", where the rule matches only "=".
/// </remarks>
internal sealed class AlternativeCheck(Budget budget)
{
    public List<RuleDiagnostic> Find(Rule rule)
    {
        // If the budget runs out, what was found until then still stands.
        var diagnostics = new List<RuleDiagnostic>();
        Budget.Try(() =>
        {
            var alternations = rule.Root.Descendants().OfType<AlternationNode>();
            foreach (var alternation in alternations.Where(node => rule.Unsupported is null && CanRearrange(rule, node)))
                diagnostics.AddRange(FindIn(rule, alternation.Children));
            return diagnostics;
        });
        return diagnostics;
    }

    /// <summary>An inline option such as <c>(?i)</c> also applies to later alternatives, so those cannot be moved.</summary>
    private static bool CanRearrange(Rule rule, Node alternation) =>
        !Regex.IsMatch(rule.Pattern[alternation.Children[0].Span.Start..alternation.Span.End], @"(?i)\(\?[imnsx+-]+\)");

    private IEnumerable<RuleDiagnostic> FindIn(Rule rule, IReadOnlyList<Node> alternatives)
    {
        var all = alternatives
            .Select(node => new Alternative(rule.TextOf(node.Span), node, FirstChars.Of(node), PlainText.Of(node)))
            .ToList();
        for (int late = 1; late < all.Count; late++)
        {
            budget.Spend(late);
            if (Check(rule, all, late) is { } diagnostic)
                yield return diagnostic;
        }
    }

    private RuleDiagnostic? Check(Rule rule, List<Alternative> all, int late)
    {
        var cutOff = all[late];
        var suspects = Enumerable.Range(0, late).Where(early => MayCutOff(all[early], cutOff)).Reverse().ToList();
        var withoutIt = all.Select(other => other == cutOff ? PatternText.MatchesNothing : other.Text);
        if (suspects.Count == 0 || !ChangesNoMatch(rule, Rewrite(rule, all, withoutIt)))
            return null;

        foreach (int early in suspects)
        {
            var reordered = all.ConvertAll(other => other.Text);
            reordered.RemoveAt(late);
            reordered.Insert(early, cutOff.Text);
            var moved = Rewrite(rule, all, reordered);
            if (TextThatGains(rule, moved) is not var (example, matched))
                continue;

            string outcome = matched == 0 ? "nothing" : "only " + Display.Quote(example.AsSpan(0, matched));
            string message = $"The alternative {Display.Pattern(cutOff.Text)} of the rule {rule.Name} has no effect, "
                + $"because {Display.Pattern(all[early].Text)} is tried first: of {Display.Quote(example)} the rule matches {outcome}. "
                + "Put the longer alternative first.";

            // Where every alternative is plain text, sorting by length fixes all of them at once.
            var longestFirst = all.OrderByDescending(other => other.Node.MinLength).Select(other => other.Text);
            var edit = all.All(other => other.Plain is not null) ? Rewrite(rule, all, longestFirst) : moved;
            return new(DiagnosticKind.CutOffAlternative, rule, cutOff.Node.Span, message) { Example = example, Edit = edit };
        }

        return null;
    }

    /// <summary>A cheap filter, which saves building automata for most pairs.</summary>
    private static bool MayCutOff(Alternative early, Alternative late)
    {
        if (early.Plain is { Text: var prefix } && late.Plain is { Text: var text })
            return text.Length > prefix.Length && text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
        return early.Node.MinLength == 0 || early.First.Overlaps(late.First);
    }

    /// <summary>Puts other texts where the alternatives stand, and keeps all that is between them.</summary>
    private static PatternEdit Rewrite(Rule rule, List<Alternative> slots, IEnumerable<string> texts)
    {
        var whole = new PatternSpan(slots[0].Node.Span.Start, slots[^1].Node.Span.End);
        var rewritten = new StringBuilder();
        int position = whole.Start;
        foreach (var (slot, text) in slots.Zip(texts, (slot, text) => (slot.Node.Span, text)))
        {
            rewritten.Append(rule.Pattern, position, slot.Start - position).Append(text);
            position = slot.End;
        }

        return new(whole, rewritten.ToString());
    }

    private bool ChangesNoMatch(Rule rule, PatternEdit edit)
    {
        if (BuildBoth(rule, edit) is not { } both)
            return false;

        // Minimizing merges equivalent states, so equivalent patterns get the same start states.
        var starts = Minimizer.Minimize(both, budget).Starts;
        return starts[0].SequenceEqual(starts[1]);
    }

    /// <summary>A text that the edited rule matches whole and the rule does not, and how much the rule matches.</summary>
    private (string Text, int Matched)? TextThatGains(Rule rule, PatternEdit edit)
    {
        if (BuildBoth(rule, edit) is not { } both)
            return null;

        var start = (Before: both.StartOfText(0), After: both.StartOfText(1));
        foreach (var (state, text) in Witnesses.Walk(start, Witnesses.MembersOf(both, budget), Step, budget))
        {
            if (both.Edges[state.After][both.Boundary].Accepts && !both.Edges[state.Before][both.Boundary].Accepts)
                return (text(), MatchLength(both, text()));
        }

        return null;

        (int, int)? Step((int Before, int After) state, int column)
        {
            var after = both.Edges[state.After][column];
            return after.IsLive ? (both.Edges[state.Before][column].Target, after.Target) : null;
        }
    }

    private static int MatchLength(Dfa dfa, string text)
    {
        int length = 0;
        int state = dfa.StartOfText(0);
        for (int position = 0; position < text.Length; position++)
        {
            var edge = dfa.Edges[state][dfa.ColumnOf(text[position])];
            if (edge.Accepts)
                length = position;
            state = edge.Target;
        }

        return length;
    }

    /// <summary>One automaton with an entry for the rule and one for its edited pattern.</summary>
    private Dfa? BuildBoth(Rule rule, PatternEdit edit)
    {
        budget.Spend(20L * rule.Pattern.Length);
        var edited = PatternParser.Parse(edit.ApplyTo(rule.Pattern), rule.Options);
        if (UnsupportedConstruct.Find(edited) is not null)
            return null;
        return Determinizer.Build([[new(0, rule.Root)], [new(0, edited)]], firstRuleWins: false, budget);
    }

    private sealed record Alternative(string Text, Node Node, CharSet First, PlainText? Plain);
}
