using System.Runtime.CompilerServices;
using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Grammars;

/// <summary>Finds the winning rule at a position, from the automaton's table and the rules that run alone.</summary>
internal sealed class RuleMatcher(RuleBook book, RuleTable table)
{
    private readonly Rule[][] _loners = [.. book.Modes.Select((_, mode) => book.RulesIn(mode).Where(rule => !book.IsOnAutomaton(rule)).ToArray())];

    /// <summary>By mode and ASCII character. Other blanks go through the automaton.</summary>
    private readonly bool[][] _blanks =
        [.. book.Modes.Select((_, mode) => Blanks.Find(book, book.Automaton, mode) is { } blanks ? Enumerable.Range(0, 0x80).Select(blanks.Contains).ToArray() : [])];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AfterBlanks(int mode, ReadOnlySpan<char> text, int position)
    {
        bool[] isBlank = _blanks[mode];
        while ((uint)position < (uint)text.Length && text[position] is var c && c < isBlank.Length && isBlank[c])
            position++;
        return position;
    }

    /// <summary>The rank of the winner, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Match(int mode, ref Cursor<char> cursor, int start, out int end)
    {
        int winner = table.Match(mode, ref cursor, start, out end);
        return _loners[mode].Length == 0 ? winner : Contest(_loners[mode], winner, ref cursor, start, ref end);
    }

    /// <summary>Where one rule's match at a position ends.</summary>
    public int MatchAlone(Rule rule, ref Cursor<char> cursor, int start) => rule.Plain switch
    {
        null => cursor.IsTracking ? table.MatchRegex(rule.Rank, ref cursor, start) : cursor.Match(table.Rules[rule.Rank].Regex!, rule.Name, start),
        { IgnoresCase: true } plain => cursor.MatchIgnoringCase(plain.Text, start),
        var plain => cursor.Match(plain.Text, start),
    };

    private int Contest(Rule[] loners, int winner, ref Cursor<char> cursor, int start, ref int end)
    {
        // A longer match may lose, and yet its text decides.
        cursor.Look(end);
        foreach (var rule in loners)
        {
            bool isAhead = winner == Dfa.NoRule || rule.Rank < winner;
            if (!rule.First.Contains(cursor.Source[start]) || (book.FirstRuleWins && !isAhead))
                continue;

            int ownEnd = MatchAlone(rule, ref cursor, start);
            if (ownEnd > start && (book.FirstRuleWins || ownEnd > end || (ownEnd == end && isAhead)))
                (winner, end) = (rule.Rank, ownEnd);
            if (cursor.State.Fault is not null && cursor.IsUndecided)
                break;
        }

        return winner;
    }
}
