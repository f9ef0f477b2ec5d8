using System.Text;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds alternatives that an earlier one cuts off, wholly or in part.</summary>
/// <remarks>
/// <para>
/// In <c>=|==</c>, the second alternative is reported after two proofs. It has no effect: without it, the rule has the same
/// minimal DFA. Its place is the cause: <c>==|=</c> matches all of "==", where the rule matches only "=".
/// </para>
/// <para>
/// In <c>\d+|\d*\.\d+</c>, the second alternative has an effect on ".5". It is reported because moving it up gains "1.5" and loses
/// no text. An order that trades some texts for others may be deliberate.
/// </para>
/// </remarks>
internal sealed class AlternativeCheck(RegexProbe probe, Budget budget)
{
    private const int MaxExamples = 8;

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
    private bool CanRearrange(Rule rule, Node alternation)
    {
        budget.Spend(rule.Expansion.Uses.Count);
        string written = rule.Expansion.Locate(new(alternation.Children[0].Span.Start, alternation.Span.End)).Text;
        return !Regex.IsMatch(written, @"(?i)\(\?[imnsx+-]+\)");
    }

    private IEnumerable<RuleDiagnostic> FindIn(Rule rule, IReadOnlyList<Node> nodes)
    {
        var all = new List<Alternative>();
        foreach (var node in nodes)
        {
            budget.Spend(1);
            all.Add(new(node, FirstChars.Of(node), PlainText.Of(node)));
        }

        // In a|ab|abc, one alternative cuts off two. That is one mistake.
        var blamed = new HashSet<Alternative>();
        for (int late = 1; late < all.Count; late++)
        {
            budget.Spend(late);
            var suspects = all.Take(late).Where(early => MayCutOff(early, all[late])).Reverse().ToList();
            if (suspects.Count > 0 && FindCause(rule, all, all[late], suspects) is { } cutOff && blamed.Add(cutOff.Early))
                yield return Describe(rule, all, cutOff);
        }
    }

    /// <summary>A cheap filter, which saves building automata for most pairs.</summary>
    private static bool MayCutOff(Alternative early, Alternative late)
    {
        if (early.Plain is { Text: var prefix } && late.Plain is { Text: var text })
            return text.Length > prefix.Length && text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
        return early.Node.MinLength == 0 || early.First.Overlaps(late.First);
    }

    private CutOff? FindCause(Rule rule, List<Alternative> all, Alternative late, List<Alternative> suspects)
    {
        var withoutIt = all.Select(other => other == late ? PatternText.MatchesNothing : rule.TextOf(other.Node.Span));
        bool hasNoEffect = CompareWith(rule, Rewrite(rule, all, withoutIt))?.AreEquivalent() == true;
        foreach (var early in suspects.Where(early => hasNoEffect || MayCutOffPart(early, late)))
        {
            var moved = Moved(all, late, early).Select(other => rule.TextOf(other.Node.Span));
            if (CompareWith(rule, Rewrite(rule, all, moved)) is not { } pair)
                continue;

            var gains = pair.OnlyInSecond().Take(MaxExamples);
            string? example = hasNoEffect ? gains.FirstOrDefault() : gains.FirstOrDefault(text => IsSplit(rule, text));
            if (example is not null && (hasNoEffect || !pair.OnlyInFirst().Any()))
                return new(early, late, hasNoEffect, example);
        }

        return null;
    }

    private bool MayCutOffPart(Alternative early, Alternative late) =>
        !IsDeliberate(early, late) && new PatternPair(early.Node, late.Node, budget).FirstStopsShort();

    /// <summary>
    /// The order is deliberate where it stops at a line end, as in <c>\n|\s+</c>, where it depends on the text before, as in
    /// <c>^-|--</c>, or where one alternative starts or ends with nearly anything, as the fallback in <c>"[^"]*"|".*</c> does.
    /// </summary>
    private static bool IsDeliberate(Alternative early, Alternative late) =>
        early.First.Equals(CharClasses.LineFeed)
        || early.Node.Descendants().Any(node => node is PeekNode { IsBehind: true })
        || IsWide(early.First) || IsWide(late.First) || EndsInWideLoop(late.Node);

    private static bool EndsInWideLoop(Node node) => node.WithoutGroups() switch
    {
        SequenceNode { Children: [.., var last] } => EndsInWideLoop(last),
        RepeatNode { Max: RepeatNode.Unbounded } loop => IsWide(FirstChars.Of(loop)),
        _ => false,
    };

    /// <summary>True for a dot or a negated class, and false for a class of letters, however large.</summary>
    private static bool IsWide(CharSet set) => set.Contains('\u0001');

    /// <summary>False where another rule takes the whole text, so that the order does no harm.</summary>
    private bool IsSplit(Rule rule, string text) => probe.FirstToken(text, rule)?.Length != text.Length;

    private RuleDiagnostic Describe(Rule rule, List<Alternative> all, CutOff cutOff)
    {
        var (early, late, hasNoEffect, example) = cutOff;
        int matched = probe.Match(rule, example);
        string outcome = matched <= 0 ? "nothing" : "only " + Display.Quote(example.AsSpan(0, matched));
        string message = $"The alternative {Display.Pattern(Written(late))} of the {RuleDiagnostic.PlaceOf(rule, late.Node.Span)} "
            + $"{(hasNoEffect ? "has no effect" : "is partly cut off")}, because {Display.Pattern(Written(early))} is tried first: "
            + $"of {Display.Quote(example)} the rule matches {outcome}. "
            + (hasNoEffect ? "Put the longer alternative first." : "Put the longer alternative first, or set Longest = true.");

        // Where every alternative is plain text, sorting by length fixes all of them at once.
        bool isAllPlain = all.TrueForAll(other => other.Plain is not null);
        var order = isAllPlain ? [.. all.OrderByDescending(other => other.Node.MinLength)] : Moved(all, late, early);
        var edit = Rewrite(rule, all, order.Select(Written));
        return new(DiagnosticKind.CutOffAlternative, rule, late.Node.Span, message) { Example = example, Edit = edit };

        string Written(Alternative alternative)
        {
            budget.Spend(rule.Expansion.Uses.Count);
            return rule.Expansion.Locate(alternative.Node.Span).Text;
        }
    }

    private static List<Alternative> Moved(List<Alternative> all, Alternative late, Alternative before)
    {
        var order = all.FindAll(other => other != late);
        order.Insert(order.IndexOf(before), late);
        return order;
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

    private PatternPair? CompareWith(Rule rule, PatternEdit edit)
    {
        budget.Spend(20L * rule.Pattern.Length);
        var edited = rule.WithPattern(edit.ApplyTo(rule.Pattern));
        return edited is { Error: null, Unsupported: null } ? new(rule.Root, edited.Root, budget) : null;
    }

    private sealed record Alternative(Node Node, CharSet First, PlainText? Plain);

    private sealed record CutOff(Alternative Early, Alternative Late, bool HasNoEffect, string Example);
}
