using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Import;

/// <summary>Answers questions about rules from their DFAs. Without a DFA, or past its budget, it gives the safe answer.</summary>
internal sealed class RuleAutomata(ImportedGrammar grammar)
{
    private const long UnitsPerRule = 1_000_000;
    private const long UnitsInAll = 100_000_000;

    private readonly Fragments _fragments = new(grammar.Fragments.Select(fragment => new FragmentSpec(fragment.Name, fragment.Pattern)));
    private readonly Dictionary<ImportedRule, (Rule Parsed, Lazy<Dfa?> Dfa)> _known = new(ReferenceEqualityComparer.Instance);
    private long _units = UnitsInAll;

    /// <summary>Whether the order of two rules may matter, because they share a mode and may match the same text.</summary>
    public bool MayTie(ImportedRule first, ImportedRule second)
    {
        if (--_units < 0)
            return true;
        if (!first.Modes.Any(second.Modes.Contains))
            return false;

        var (left, right) = (Compiled(first), Compiled(second));
        if (left.Parsed.Error is null && right.Parsed.Error is null && !left.Parsed.First.Overlaps(right.Parsed.First))
            return false;
        return grammar.Policy == MatchPolicy.First || left.Dfa.Value is not { } a || right.Dfa.Value is not { } b || ShareText(a, b);
    }

    public bool CanConsume(ImportedRule rule) => rule.IsLiteral || Compiled(rule) switch
    {
        { Parsed.Error: not null } => true,
        { Parsed.First.IsEmpty: true } => false,
        { Dfa.Value: var dfa } => dfa is null || dfa.Edges.Any(edges => edges.Any(edge => edge.Accepts)),
    };

    public bool CanMatchNothingAnywhere(ImportedRule rule) =>
        Compiled(rule).Parsed is { Error: null, Root.MinLength: 0 } parsed && !parsed.Pattern.Contains(@"\z");

    /// <summary>Whether <c>Longest</c> may change a pattern's match, as it does for <c>=|==</c> but not for <c>==|=</c>.</summary>
    public bool NeedsLongest(ImportedRule rule)
    {
        if (rule.IsLiteral)
            return false;

        Rule longest = Compiled(rule with { Longest = true }).Parsed, ordered = Compiled(rule with { Longest = false }).Parsed;
        return Determinize(longest, ordered) is not { } dfa || !EntriesAgree(dfa);
    }

    private (Rule Parsed, Lazy<Dfa?> Dfa) Compiled(ImportedRule rule)
    {
        if (!_known.TryGetValue(rule, out var compiled))
        {
            var parsed = new Rule(rule.ToSpec() with { CodePoints = grammar.CodePoints }, index: 0, rank: 0, _fragments);
            _units -= parsed.Pattern.Length;
            _known[rule] = compiled = (parsed, new(() => Determinize(parsed)));
        }

        return compiled;
    }

    /// <summary>One DFA with an entry for each rule.</summary>
    private Dfa? Determinize(params Rule[] rules)
    {
        if (_units < 0 || rules.Any(rule => rule.Error is not null || rule.Unsupported is not null))
            return null;

        var budget = new Budget(UnitsPerRule);
        var entries = rules.Select(rule => new[] { new RankedPattern(0, rule.Root) });
        var dfa = Budget.Try(() => Determinizer.Build(entries, firstRuleWins: false, budget));
        _units -= UnitsPerRule - budget.Remaining;

        // After a long lookahead, the text that a DFA has read is not the text that its rule matches.
        return dfa is null || dfa.EndsAtMark.Contains(true) ? null : dfa;
    }

    /// <summary>Whether two entries accept the same texts. Minimising merges their start states if so.</summary>
    private static bool EntriesAgree(Dfa dfa) =>
        Minimizer.Minimize(dfa, new Budget(UnitsPerRule)).Starts is [var first, var second] && first.SequenceEqual(second);

    /// <summary>Walks the product of two DFAs, in search of a text that both accept.</summary>
    private bool ShareText(Dfa a, Dfa b)
    {
        var seen = a.Starts[0].Distinct().SelectMany(_ => b.Starts[0].Distinct(), (left, right) => (left, right)).ToHashSet();
        var pending = new Stack<(int Left, int Right)>(seen);
        while (pending.TryPop(out var states))
        {
            Edge[] left = a.Edges[states.Left], right = b.Edges[states.Right];
            _units -= left.Length * right.Length;
            if (_units < 0 || (left.Any(edge => edge.Accepts) && right.Any(edge => edge.Accepts)))
                return true;

            foreach (int i in LiveColumns(left))
            {
                foreach (int j in LiveColumns(right))
                {
                    if (a.Classes[i].Overlaps(b.Classes[j]) && seen.Add((left[i].Target, right[j].Target)))
                        pending.Push((left[i].Target, right[j].Target));
                }
            }
        }

        return false;
    }

    private static IEnumerable<int> LiveColumns(Edge[] edges) => Enumerable.Range(0, edges.Length).Where(column => edges[column].IsLive);
}
