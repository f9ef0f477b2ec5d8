using System.ComponentModel;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Matching;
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
    /// <summary>In a document, a regex that may look this far past its match is taken to look at all the rest.</summary>
    private const int MaxTracked = 4096;

    private const long MinimizingBudget = 4_000_000;

    internal RuleRow[] Rules => rules;

    internal string[] Modes => modes;

    /// <summary>How many characters before its start a token can depend on.</summary>
    internal int Behind => field > 0 ? field : field = rules.Where(rule => !rule.IsOnAutomaton).Select(rule => Footprint.Behind(rule.Root)).Append(1).Max();

    internal TransitionTable Automaton { get => field ?? Interlocked.CompareExchange(ref field, new(BuildAutomaton()), null) ?? field; init; }

    internal TransitionTable Utf8Table => field ?? Interlocked.CompareExchange(ref field, new(Utf8Automaton.From(BuildAutomaton())), null) ?? field;

    /// <summary>The rule that wins on the automaton at a position, or -1, and where its match ends.</summary>
    public int Match<TUnit>(int entry, ref Cursor<TUnit> cursor, int start, out int end)
        where TUnit : struct
    {
        var table = typeof(TUnit) == typeof(char) ? Automaton : Utf8Table;
        int rule, last;
        if (cursor.NeedsCare(start))
        {
            rule = FailedStates.Match(table, entry, cursor.Source, ref cursor.State, start, out end, out last);
            cursor.Look(cursor.State.CarefulUntil + 1);
        }
        else
        {
            rule = table.Match(entry, cursor.Source, cursor.Origin, start, out end, out last);
        }

        if (last == cursor.Source.Length)
            cursor.NoteEnd(entry, start);
        if (last > end)
            cursor.NoteFailure(last, end);
        return rule;
    }

    /// <summary>The end of a rule's match on its regex, with a note of how far the regex may have looked.</summary>
    public int MatchRegex(int rule, ref Cursor<char> cursor, int start)
    {
        var (row, window) = (rules[rule], cursor.State.Window);
        var text = cursor.Source;
        int end = cursor.Match(row.Regex!, row.Name, start);
        if (end > start && text.Length - end >= window)
            return end;

        var tracked = window == Footprint.Unbounded && end > start && text.Length - end > MaxTracked ? text[..(end + MaxTracked)] : text;
        int reach = row.Reach.Find(tracked, cursor.Origin, start, end);
        cursor.Look(reach > tracked.Length ? text.Length + 1 : reach);
        return end;
    }

    /// <summary>The name of a mode.</summary>
    public string NameOf(int mode) => modes[mode];

    /// <summary>The number of a mode.</summary>
    public int ModeOf(string mode) => Array.IndexOf(modes, mode) is >= 0 and int index
        ? index
        : throw new ArgumentException($"There is no mode {Display.Quote(mode)}. The modes are: {string.Join(", ", modes)}.", nameof(mode));

    /// <summary>Null for a token that no rule matched.</summary>
    internal RuleRow? RowOf(int rule) => (uint)rule < (uint)rules.Length ? rules[rule] : null;

    /// <summary>The generator has already found that these rules fit a budget.</summary>
    private Dfa BuildAutomaton()
    {
        var patterns = Enumerable.Range(0, rules.Length).Where(rule => rules[rule].IsOnAutomaton)
            .SelectMany(rule => rules[rule].Entries, (rule, entry) => (Entry: entry, Pattern: new RankedPattern(rule, rules[rule].Root)))
            .ToLookup(pair => pair.Entry, pair => pair.Pattern);
        int entries = rules.SelectMany(rule => rule.Entries).Append(modes.Length - 1).Max() + 1;
        var dfa = Determinizer.Build(Enumerable.Range(0, entries).Select(entry => patterns[entry]), policy == MatchPolicy.First, new Budget(long.MaxValue));
        return Minimizer.Minimize(dfa, new Budget(MinimizingBudget));
    }
}
