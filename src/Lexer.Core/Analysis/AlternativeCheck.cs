using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Finds alternatives that an earlier one cuts off. The proof has two halves: without the alternative the rule has
/// the same minimal automaton, and with the alternative moved up it matches more of some text.
/// </summary>
internal sealed class AlternativeCheck(Budget budget)
{
    private const string Impossible = @"[^\s\S]";

    public List<Finding> Find(Rule rule)
    {
        var findings = new List<Finding>();
        Budget.Try(() =>
        {
            foreach (var alternation in rule.Root.Descendants().OfType<AlternationNode>().Where(node => rule.Obstacle is null && CanRearrange(rule, node)))
                findings.AddRange(FindIn(rule, alternation.Children));
            return findings;
        });
        return findings;
    }

    /// <summary>A change of options in one alternative lasts into the later ones.</summary>
    private static bool CanRearrange(Rule rule, Node alternation) =>
        !Regex.IsMatch(rule.Pattern[alternation.Children[0].Span.Start..alternation.Span.End], @"(?i)\(\?[imnsx+-]+\)");

    private IEnumerable<Finding> FindIn(Rule rule, IReadOnlyList<Node> alternatives)
    {
        var all = alternatives.Select(node => new Alternative(rule.TextOf(node.Span), node, FirstChars.Of(node), PlainText.Of(node))).ToList();
        for (int late = 1; late < all.Count; late++)
        {
            budget.Spend(late);
            var victim = all[late];
            var suspects = Enumerable.Range(0, late).Where(early => MayCutOff(all[early], victim)).Reverse().ToList();
            if (suspects.Count == 0 || !AreEqual(rule, Rewrite(rule, all, all.Select(other => other == victim ? Impossible : other.Text))))
                continue;

            foreach (int early in suspects)
            {
                var moved = Rewrite(rule, all, all.Take(early).Append(victim).Concat(all.Skip(early).Where(other => other != victim)).Select(other => other.Text));
                if (TextThatGains(rule, moved) is not var (example, matched))
                    continue;

                string outcome = matched == 0 ? "nothing" : "only " + Display.Quote(example.AsSpan(0, matched));
                yield return new(FindingKind.CutOffAlternative, rule, victim.Node.Span,
                    $"The alternative {Display.Pattern(victim.Text)} of the rule {rule.Name} has no effect, because {Display.Pattern(all[early].Text)} is tried first: of {Display.Quote(example)} the rule matches {outcome}. Put the longer alternative first.")
                {
                    Example = example,

                    // Sorting plain texts mends all of them at once.
                    Edit = all.All(other => other.Plain is not null) ? Rewrite(rule, all, all.OrderByDescending(other => other.Node.MinLength).Select(other => other.Text)) : moved,
                };
                break;
            }
        }
    }

    private static bool MayCutOff(Alternative early, Alternative late) => early.Plain is { } prefix && late.Plain is { } text
        ? text.Text.Length > prefix.Text.Length && text.Text.StartsWith(prefix.Text, StringComparison.OrdinalIgnoreCase)
        : early.Node.MinLength == 0 || early.First.Overlaps(late.First);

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

    private bool AreEqual(Rule rule, PatternEdit edit) =>
        Both(rule, edit) is { } both && Minimizer.Minimize(both, budget) is { Starts: [var before, var after] } && before.SequenceEqual(after);

    /// <summary>A text that the edited rule matches whole and the rule does not, and how much the rule matches.</summary>
    private (string Text, int Matched)? TextThatGains(Rule rule, PatternEdit edit)
    {
        if (Both(rule, edit) is not { } both)
            return null;

        var start = (Before: both.Starts[0][both.Boundary], After: both.Starts[1][both.Boundary]);
        foreach (var (state, text) in Witnesses.Walk(start, Witnesses.MembersOf(both, budget), Step, budget))
        {
            if (both.Edges[state.After][both.Boundary].Accepts && !both.Edges[state.Before][both.Boundary].Accepts)
                return (text(), MatchLength(both, text()));
        }

        return null;

        (int, int)? Step((int Before, int After) state, int column) =>
            both.Edges[state.After][column] is { IsLive: true } edge ? (both.Edges[state.Before][column].Target, edge.Target) : null;
    }

    private static int MatchLength(Dfa dfa, string text)
    {
        int length = 0;
        for (int position = 0, state = dfa.Starts[0][dfa.Boundary]; position < text.Length; position++)
        {
            var edge = dfa.Edges[state][Array.FindIndex(dfa.Classes, set => set.Contains(text[position]))];
            (state, length) = (edge.Target, edge.Accepts ? position : length);
        }

        return length;
    }

    /// <summary>One automaton with an entry for the rule and one for its edited pattern.</summary>
    private Dfa? Both(Rule rule, PatternEdit edit)
    {
        budget.Spend(20L * rule.Pattern.Length);
        var edited = PatternParser.Parse(edit.ApplyTo(rule.Pattern), rule.Options);
        return Obstacle.Find(edited) is null ? Determinizer.Build([[new(0, rule.Root)], [new(0, edited)]], false, budget) : null;
    }

    private sealed record Alternative(string Text, Node Node, CharSet First, PlainText? Plain);
}
