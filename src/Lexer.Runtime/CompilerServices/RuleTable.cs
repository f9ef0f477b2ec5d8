using System.ComponentModel;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Tables;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: a lexer's rules as data, for what is too rare to be worth code, such as explaining an
/// error, or too large for it. Patterns and not tables are handed over, so that no table format has to last.
/// </summary>
/// <param name="policy">Which rule wins.</param>
/// <param name="modes">The names of the modes, whose indexes are the automaton's first entries.</param>
/// <param name="rules">By number.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleTable(MatchPolicy policy, string[] modes, params RuleRow[] rules)
{
    internal RuleRow[] Rules => rules;

    internal string[] Modes => modes;

    /// <summary>Threads may race to build it, and get equal tables.</summary>
    internal TransitionTable Automaton => field ??= BuildAutomaton();

    /// <summary>The rule that wins on the automaton at a position, or -1, and where its match ends.</summary>
    public int Match(int entry, ref Cursor cursor, int start, out int end) => Automaton.Match(entry, cursor.Source, cursor.Origin, start, out end);

    /// <summary>The name of a mode.</summary>
    public string NameOf(int mode) => modes[mode];

    /// <summary>The number of a mode.</summary>
    public int ModeOf(string mode) => Array.IndexOf(modes, mode) is >= 0 and int index
        ? index
        : throw new ArgumentException($"There is no mode {Display.Quote(mode)}. The modes are: {string.Join(", ", modes)}.", nameof(mode));

    /// <summary>Null for a token that no rule matched.</summary>
    internal RuleRow? RowOf(int rule) => (uint)rule < (uint)rules.Length ? rules[rule] : null;

    /// <summary>The generator has already found that these rules fit a budget.</summary>
    private TransitionTable BuildAutomaton()
    {
        var patterns = Enumerable.Range(0, rules.Length).Where(rule => rules[rule].IsOnAutomaton)
            .SelectMany(rule => rules[rule].Entries, (rule, entry) => (Entry: entry, Pattern: new RankedPattern(rule, rules[rule].Root)))
            .ToLookup(pair => pair.Entry, pair => pair.Pattern);
        int entries = rules.SelectMany(rule => rule.Entries).Append(modes.Length - 1).Max() + 1;
        return new(Determinizer.Build(Enumerable.Range(0, entries).Select(entry => patterns[entry]), policy == MatchPolicy.First, new Budget(long.MaxValue)));
    }
}
