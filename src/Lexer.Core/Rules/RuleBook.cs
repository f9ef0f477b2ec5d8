using Lexing.Core.Automata;

namespace Lexing.Core.Rules;

/// <summary>The rules of a lexer, and the automaton for those that it can take within its budget.</summary>
internal sealed class RuleBook
{
    private const long UnitsPerPattern = 400_000;
    private const long UnitsInAll = 40_000_000;

    private readonly HashSet<Rule> _onAutomaton = [];

    public RuleBook(IReadOnlyList<RuleSpec> specs, bool firstRuleWins, bool useAutomaton, CancellationToken cancellation)
    {
        FirstRuleWins = firstRuleWins;
        Rules =
        [
            .. Enumerable.Range(0, specs.Count)
                .OrderBy(index => firstRuleWins || specs[index].IsLiteral ? 0 : 1)
                .Select((index, rank) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return new Rule(specs[index], index, rank);
                }),
        ];
        if (useAutomaton)
            Automaton = Fit(cancellation);
    }

    /// <summary>By rank.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    public bool FirstRuleWins { get; }

    /// <summary>Null where it would have no rule.</summary>
    public Dfa? Automaton { get; }

    public bool IsOnAutomaton(Rule rule) => _onAutomaton.Contains(rule);

    private Dfa? Fit(CancellationToken cancellation)
    {
        // Patterns that blow up alone go first. If the rest blow up together, the larger half goes, and so on.
        var patterns = new List<(Rule Rule, int States)>();
        var taken = new List<Rule>();
        foreach (var rule in Rules.Where(rule => rule.Error is null && rule.Obstacle is null))
        {
            if (rule.Plain is not null)
                taken.Add(rule);
            else if (TryBuild([rule], UnitsPerPattern + (200L * rule.Pattern.Length), cancellation) is { } alone)
                patterns.Add((rule, alone.Edges.Length));
        }

        patterns = [.. patterns.OrderBy(pattern => pattern.States)];
        long units = UnitsInAll;
        for (int count = patterns.Count; taken.Count + count > 0; count /= 2, units = Math.Max(units / 2, UnitsInAll / 8))
        {
            List<Rule> rules = [.. taken.Concat(patterns.Take(count).Select(pattern => pattern.Rule)).OrderBy(rule => rule.Rank)];
            if (TryBuild(rules, units, cancellation) is { } together)
            {
                _onAutomaton.UnionWith(rules);
                return Minimizer.Minimize(together, new Budget(UnitsInAll, cancellation));
            }

            if (count == 0)
                break;
        }

        return null;
    }

    private Dfa? TryBuild(List<Rule> rules, long units, CancellationToken cancellation) =>
        Budget.Try(() => Determinizer.Build([rules.Select(rule => new RankedPattern(rule.Rank, rule.Root))], FirstRuleWins, new Budget(units, cancellation)));
}
