using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>The rules of a lexer, and the automaton for those that it can take within its budget.</summary>
/// <remarks>
/// The automaton has an entry for each mode. A rule with a guard competes only at times, so it has an entry of its own.
/// </remarks>
internal sealed class RuleBook
{
    private const long UnitsPerPattern = 400_000;
    private const long UnitsInAll = 40_000_000;

    private readonly HashSet<Rule> _onAutomaton = [];
    private readonly List<Rule> _guarded;
    private readonly Dictionary<string, int> _modeIndexes;
    private readonly ILookup<int, Rule> _validByMode;

    public RuleBook(IReadOnlyList<RuleSpec> specs, bool firstRuleWins, bool useAutomaton, CancellationToken cancellation)
        : this(specs, [], firstRuleWins, useAutomaton, cancellation)
    {
    }

    public RuleBook(IReadOnlyList<RuleSpec> specs, IEnumerable<FragmentSpec> fragmentSpecs, bool firstRuleWins, bool useAutomaton, CancellationToken cancellation)
    {
        FirstRuleWins = firstRuleWins;
        var fragments = new Fragments(fragmentSpecs);
        Rules =
        [
            .. Enumerable.Range(0, specs.Count)
                .OrderBy(index => firstRuleWins || specs[index].IsLiteral ? 0 : 1)
                .Select((index, rank) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    return new Rule(specs[index], index, rank, fragments);
                }),
        ];
        Modes = [.. specs.SelectMany(spec => spec.Modes.Concat([spec.Push, spec.Switch])).OfType<string>().Prepend(RuleSpec.DefaultMode).Distinct()];
        _modeIndexes = Enumerable.Range(0, Modes.Count).ToDictionary(index => Modes[index]);
        _validByMode = Rules.Where(rule => rule.Error is null).SelectMany(ModesOf, (rule, mode) => (rule, mode)).ToLookup(pair => pair.mode, pair => pair.rule);
        _guarded = [.. Rules.Where(rule => rule.Spec.Guard is not null)];
        if (useAutomaton)
            Automaton = Fit(cancellation);
    }

    /// <summary>By rank.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The default mode first. A mode's index is also its entry.</summary>
    public List<string> Modes { get; }

    public int EntryCount => Modes.Count + _guarded.Count;

    public bool FirstRuleWins { get; }

    /// <summary>Null where it would have no rule.</summary>
    public Dfa? Automaton { get; }

    public bool IsOnAutomaton(Rule rule) => _onAutomaton.Contains(rule);

    public IEnumerable<int> ModesOf(Rule rule) => rule.Spec.Modes.Select(mode => _modeIndexes[mode]);

    public IEnumerable<int> EntriesOf(Rule rule) => rule.Spec.Guard is null ? ModesOf(rule) : [Modes.Count + _guarded.IndexOf(rule)];

    /// <summary>The valid rules of a mode, guarded ones too.</summary>
    public IEnumerable<Rule> RulesIn(int mode) => _validByMode[mode];

    /// <summary>The characters at which a mode's automaton does not decide alone.</summary>
    public CharSet Contested(int mode) => CharSet.UnionOf(RulesIn(mode).Where(rule => !IsOnAutomaton(rule) || rule.Spec.Guard is not null).Select(rule => rule.First));

    private Dfa? Fit(CancellationToken cancellation)
    {
        // Patterns that blow up alone go first. If the rest blow up together, the larger half goes, and so on.
        var patterns = new List<(Rule Rule, int States)>();
        var taken = new List<Rule>();
        foreach (var rule in Rules.Where(rule => rule.Error is null && rule.Unsupported is null))
        {
            if (rule.Plain is not null)
                taken.Add(rule);
            else if (TryBuild([[rule]], UnitsPerPattern + (200L * rule.Pattern.Length), cancellation) is { } alone)
                patterns.Add((rule, alone.Edges.Length));
        }

        patterns = [.. patterns.OrderBy(pattern => pattern.States)];
        long units = UnitsInAll;
        for (int count = patterns.Count; taken.Count + count > 0; count /= 2, units = Math.Max(units / 2, UnitsInAll / 8))
        {
            List<Rule> rules = [.. taken.Concat(patterns.Take(count).Select(pattern => pattern.Rule)).OrderBy(rule => rule.Rank)];
            var byEntry = rules.SelectMany(EntriesOf, (rule, entry) => (rule, entry)).ToLookup(pair => pair.entry, pair => pair.rule);
            if (TryBuild(Enumerable.Range(0, EntryCount).Select(entry => byEntry[entry]), units, cancellation) is { } together)
            {
                _onAutomaton.UnionWith(rules);
                return Minimizer.Minimize(together, new Budget(UnitsInAll, cancellation));
            }

            if (count == 0)
                break;
        }

        return null;
    }

    private Dfa? TryBuild(IEnumerable<IEnumerable<Rule>> entries, long units, CancellationToken cancellation) => Budget.Try(() =>
        Determinizer.Build(entries.Select(rules => rules.Select(rule => new RankedPattern(rule.Rank, rule.Root))), FirstRuleWins, new Budget(units, cancellation)));
}
