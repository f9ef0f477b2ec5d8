using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>The rules of a lexer, and the automaton for those that it can take within its budget.</summary>
/// <remarks>
/// The automaton has an entry for each mode. A rule with a guard competes only where the guard passes, so it has its own entry.
/// So has a zero-width rule, which keeps empty matches out of the modes' entries.
/// </remarks>
internal sealed class RuleBook
{
    private const long UnitsPerPattern = 400_000;
    private const long UnitsPerLongestPattern = 4_000_000;
    private const long UnitsPerCharacter = 200;
    private const long UnitsInAll = 40_000_000;

    private readonly HashSet<Rule> _onAutomaton = [];
    private readonly List<Rule> _withOwnEntry;
    private readonly Dictionary<string, int> _modeIndexes;
    private readonly ILookup<int, Rule> _validByMode;

    public RuleBook(IReadOnlyList<RuleSpec> specs, bool firstRuleWins, bool useAutomaton, CancellationToken cancellation)
        : this(specs, [], firstRuleWins, useAutomaton, cancellation)
    {
    }

    public RuleBook(
        IReadOnlyList<RuleSpec> specs, IEnumerable<FragmentSpec> fragments, bool firstRuleWins, bool useAutomaton,
        CancellationToken cancellation)
    {
        FirstRuleWins = firstRuleWins;
        Rules = ParseByRank(specs, new Fragments(fragments), cancellation);
        Modes = [.. specs.SelectMany(spec => spec.MentionedModes).Prepend(RuleSpec.DefaultMode).Distinct()];
        _modeIndexes = Enumerable.Range(0, Modes.Count).ToDictionary(index => Modes[index]);
        _withOwnEntry = [.. Rules.Where(HasOwnEntry)];
        Automaton = BuildAutomaton(Rules.Where(rule => useAutomaton || rule.NeedsAutomaton), cancellation);
        RefuseWhatCannotRun();
        _validByMode = GroupBy(Rules.Where(rule => rule.Error is null), ModesOf);
    }

    /// <summary>By rank.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The default mode first. A mode's index is also its entry.</summary>
    public List<string> Modes { get; }

    public int EntryCount => Modes.Count + _withOwnEntry.Count;

    public bool FirstRuleWins { get; }

    /// <summary>Null where it would have no rule.</summary>
    public Dfa? Automaton { get; }

    public bool IsOnAutomaton(Rule rule) => _onAutomaton.Contains(rule);

    /// <summary>Whether a rule is tried apart from its mode's automaton, because it has its own entry or needs its regex.</summary>
    public bool RunsAlone(Rule rule) => HasOwnEntry(rule) || !IsOnAutomaton(rule);

    public IEnumerable<int> EntriesOf(Rule rule) => HasOwnEntry(rule) ? [Modes.Count + _withOwnEntry.IndexOf(rule)] : ModesOf(rule);

    /// <summary>The valid rules of a mode, guarded ones too.</summary>
    public IEnumerable<Rule> RulesIn(int mode) => _validByMode[mode];

    /// <summary>Sorts some rules into the entries of the automaton.</summary>
    public IEnumerable<IEnumerable<Rule>> ByEntry(IEnumerable<Rule> rules)
    {
        var byEntry = GroupBy(rules, EntriesOf);
        return Enumerable.Range(0, EntryCount).Select(entry => byEntry[entry]);
    }

    public Dfa Determinize(IEnumerable<IEnumerable<Rule>> entries, Budget budget)
    {
        var patterns = entries.Select(rules => rules.Select(rule => new RankedPattern(rule.Rank, rule.Root, rule.IsZeroWidth())));
        return Determinizer.Build(patterns, FirstRuleWins, budget);
    }

    private static bool HasOwnEntry(Rule rule) => rule.Spec.Guard is not null || rule.IsZeroWidth();

    private static ILookup<int, Rule> GroupBy(IEnumerable<Rule> rules, Func<Rule, IEnumerable<int>> keysOf) =>
        rules.SelectMany(keysOf, (rule, key) => (rule, key)).ToLookup(pair => pair.key, pair => pair.rule);

    /// <summary>Patterns with lookaheads leave the automaton first, since they multiply the states of others.</summary>
    private static int TierOf(Rule rule) => rule.NeedsAutomaton ? 0 : rule.Root.HasLongLookahead() ? 2 : 1;

    private static int WithoutHalfOfLastTier(List<Rule> patterns, int count)
    {
        int lastTier = TierOf(patterns[count - 1]);
        return (patterns.FindIndex(rule => TierOf(rule) == lastTier) + count) / 2;
    }

    private IEnumerable<int> ModesOf(Rule rule) => rule.Spec.Modes.Select(mode => _modeIndexes[mode]);

    /// <summary>Where the longest match wins, a literal beats a pattern on a tie, so the literals come first.</summary>
    private List<Rule> ParseByRank(IReadOnlyList<RuleSpec> specs, Fragments fragments, CancellationToken cancellation)
    {
        var rules = new List<Rule>();
        foreach (int index in Enumerable.Range(0, specs.Count).OrderBy(index => FirstRuleWins || specs[index].IsLiteral ? 0 : 1))
        {
            cancellation.ThrowIfCancellationRequested();
            rules.Add(new Rule(specs[index], index, rank: rules.Count, fragments));
        }

        return rules;
    }

    /// <summary>
    /// If the combined DFA is too large, the larger half of the patterns move to their regexes, until it fits.
    /// That happens within one tier at a time.
    /// </summary>
    private Dfa? BuildAutomaton(IEnumerable<Rule> wanted, CancellationToken cancellation)
    {
        var supported = wanted.Where(rule => rule.Error is null && rule.Unsupported is null).ToList();
        var plainTexts = supported.FindAll(rule => rule.Plain is not null);
        var patterns = SmallestFirst(supported.Where(rule => rule.Plain is null), cancellation);
        long units = UnitsInAll;
        for (int count = patterns.Count; plainTexts.Count + count > 0; count = WithoutHalfOfLastTier(patterns, count))
        {
            List<Rule> rules = [.. plainTexts.Concat(patterns.Take(count)).OrderBy(rule => rule.Rank)];
            if (TryDeterminize(ByEntry(rules), units, cancellation) is { } combined)
            {
                _onAutomaton.UnionWith(rules);
                return Minimizer.Minimize(combined, new Budget(UnitsInAll, cancellation));
            }

            if (count == 0)
                break;
            units = Math.Max(units / 2, UnitsInAll / 8);
        }

        return null;
    }

    private void RefuseWhatCannotRun()
    {
        foreach (var rule in Rules.Where(rule => !IsOnAutomaton(rule)))
        {
            if (rule.NeedsAutomaton)
                rule.Refuse("Only the automaton can find a longest match, and it would be too large. Simplify it, or remove Longest.");
            else if (rule.Spec.CodePoints && rule.Plain is null && CodePointPattern.IsTooLarge(rule.Root))
                rule.Refuse($"With CodePoints, a regex may have at most {CodePointPattern.MaxWideSets} sets that go beyond U+FFFF.");
        }
    }

    /// <summary>Orders patterns by tier and by the size of their own DFA, and leaves out those that are too large even alone.</summary>
    private List<Rule> SmallestFirst(IEnumerable<Rule> patterns, CancellationToken cancellation)
    {
        var sizes = new List<(Rule Rule, int States)>();
        foreach (var rule in patterns)
        {
            long units = (rule.NeedsAutomaton ? UnitsPerLongestPattern : UnitsPerPattern) + (UnitsPerCharacter * rule.Pattern.Length);
            if (TryDeterminize([[rule]], units, cancellation) is { } alone)
                sizes.Add((rule, alone.Edges.Length));
        }

        return [.. sizes.OrderBy(size => TierOf(size.Rule)).ThenBy(size => size.States).Select(size => size.Rule)];
    }

    private Dfa? TryDeterminize(IEnumerable<IEnumerable<Rule>> entries, long units, CancellationToken cancellation) =>
        Budget.Try(() => Determinize(entries, new Budget(units, cancellation)));
}
