using System.ComponentModel;
using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;
using Lexing.Tables;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: an automaton too large to be code, built from its patterns at first use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TableAutomaton
{
    private readonly TransitionTable _table;

    /// <summary>Builds the automaton of patterns that the generator has found to fit one.</summary>
    public TableAutomaton(MatchPolicy policy, params (int Rule, string Pattern, RegexOptions Options)[] rules)
    {
        var patterns = rules.Select(rule => new RankedPattern(rule.Rule, PatternParser.Parse(rule.Pattern, rule.Options)));
        _table = new TransitionTable(Determinizer.Build([patterns], policy == MatchPolicy.First, new Budget(long.MaxValue)));
    }

    /// <summary>The rule that wins at a position, or -1, and where its match ends.</summary>
    public int Match(ref Cursor cursor, int start, out int end) => _table.Match(cursor.Source, cursor.Origin, start, out end);
}
