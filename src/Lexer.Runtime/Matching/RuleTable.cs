using System.ComponentModel;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Matching;
using Lexing.Text;
using Lexing.Tokens;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: a lexer's patterns, for what is too rare to prepare for, such as explaining an error.</summary>
/// <param name="policy">Which rule wins.</param>
/// <param name="modes">The names of the modes, whose indexes are the automaton's first entries.</param>
/// <param name="rules">By rank.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class RuleTable(MatchPolicy policy, string[] modes, params RuleRow[] rules)
{
    private const long MinimizingBudget = 4_000_000;

    internal RuleRow[] Rules => rules;

    /// <summary>How many characters before its start a token can depend on.</summary>
    internal int Behind
    {
        get
        {
            if (field == 0)
                field = rules.Select(rule => rule.Behind).Append(1).Max();
            return field;
        }
    }

    /// <summary>A lexer of release 0.1 has its automaton as code, so its table is built only at first need.</summary>
    internal TransitionTable Automaton
    {
        get => field ?? Interlocked.CompareExchange(ref field, new(BuildAutomaton()), null) ?? field;
        init;
    }

    internal TransitionTable Utf8Automaton
    {
        get => field ?? Interlocked.CompareExchange(ref field, new(Core.Automata.Utf8Automaton.From(BuildAutomaton())), null) ?? field;
        init;
    }

    internal GroupFinder Groups => field ??= new GroupsByRule(this);

    /// <summary>The name of a mode.</summary>
    public string NameOf(int mode) => modes[mode];

    /// <summary>The number of a mode.</summary>
    public int ModeOf(string mode) => Array.IndexOf(modes, mode) is >= 0 and int index
        ? index
        : throw new ArgumentException($"There is no mode {Display.Quote(mode)}. The modes are: {string.Join(", ", modes)}.", nameof(mode));

    /// <summary>The generator has already found that these rules fit a budget.</summary>
    private Dfa BuildAutomaton()
    {
        var patterns = Enumerable.Range(0, rules.Length)
            .Where(rank => rules[rank].IsOnAutomaton)
            .SelectMany(rank => rules[rank].Entries, (rank, entry) => (Entry: entry, Pattern: new RankedPattern(rank, rules[rank].Root)))
            .ToLookup(pair => pair.Entry, pair => pair.Pattern);
        int entryCount = rules.SelectMany(rule => rule.Entries).Append(modes.Length - 1).Max() + 1;
        var entries = Enumerable.Range(0, entryCount).Select(entry => patterns[entry]);
        var dfa = Determinizer.Build(entries, policy == MatchPolicy.First, new Budget(long.MaxValue));
        return Minimizer.Minimize(dfa, new Budget(MinimizingBudget));
    }

    private sealed class GroupsByRule(RuleTable table) : GroupFinder
    {
        public override ReadOnlySpan<char> Find(int match, string name, ReadOnlySpan<char> text, int start, int end) =>
            (uint)match < (uint)table.Rules.Length ? table.Rules[match].Captures.Find(name, text, Characters.Origin(text), start, end) : [];
    }
}
