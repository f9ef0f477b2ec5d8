using System.Text;
using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;

namespace Lexing.Generator.Emit;

/// <summary>Writes a <see cref="Snapshot"/>. The runtime's <c>SnapshotReader</c> mirrors it, method for method.</summary>
internal sealed class SnapshotWriter
{
    private readonly StringBuilder _text = new();

    public static string Write(CompiledRules compiled)
    {
        var writer = new SnapshotWriter();
        writer.WriteNumber(Snapshot.Version);
        writer.WriteNumber(compiled.FirstRuleWins ? 1 : 0);
        writer.WriteList(compiled.Rules, writer.WriteRule);
        writer.WriteList(compiled.Modes, writer.WriteMode);
        writer.WriteAutomaton(compiled.Automaton);
        return writer._text.ToString();
    }

    private void WriteRule(CompiledRule rule)
    {
        WriteNumber((int)rule.Traits);
        WriteNumber(rule.Switch + 1);
        WriteNumber(rule.Push + 1);
    }

    private void WriteMode(CompiledMode mode)
    {
        WriteList(mode.Name.ToCharArray(), character => WriteNumber(character));
        WriteSet(mode.Blanks);
        WriteList(mode.Contenders, contender =>
        {
            WriteNumber(contender.Rule + 1);
            WriteNumber(contender.Entry + 1);
            WriteNumber(contender.HasGuard ? 1 : 0);
            WriteSet(contender.First);
        });
    }

    private void WriteSet(CharSet set) => WriteList(set.Ranges, range =>
    {
        WriteNumber(range.First);
        WriteNumber(range.Last - range.First);
        WriteNumber(range.IsWhole ? 0 : (int)range.Categories);
    });

    private void WriteAutomaton(Dfa automaton)
    {
        WriteList(automaton.Classes, WriteSet);
        WriteList(automaton.Starts, starts => Array.ForEach(starts, WriteNumber));

        // A row is written as its differences from an earlier row with the same most common target.
        // After the "i" of the keyword "if", every letter but "f" leads where it does within any other name.
        var firstRowByTarget = new Dictionary<int, int> { [Dfa.Dead] = Dfa.Dead };
        WriteNumber(automaton.Edges.Length);
        for (int state = 1; state < automaton.Edges.Length; state++)
        {
            var row = automaton.Edges[state];
            int usualTarget = MostCommonTarget(row);
            if (!firstRowByTarget.TryGetValue(usualTarget, out int baseState))
                firstRowByTarget[usualTarget] = state;
            WriteRow(row, baseState, automaton.Edges[baseState]);
        }

        WriteNumber(automaton.JoinsSurrogates ? 1 : 0);
        WriteMarks(automaton);
    }

    private void WriteMarks(Dfa automaton)
    {
        var edges = automaton.Edges.SelectMany((row, state) => row.Select((edge, column) => (State: state, Column: column, edge.Marks)));
        WriteList([.. edges.Where(edge => edge.Marks != default)], edge =>
        {
            WriteNumber(edge.State);
            WriteNumber(edge.Column);
            WriteNumber(edge.Marks.Kept);
            WriteNumber(edge.Marks.Accepted);
        });
        WriteList(automaton.EndsAtMark, endsAtMark => WriteNumber(endsAtMark ? 1 : 0));
    }

    /// <summary>Writes only the edges whose target is not that of the base row, or whose rule is not that of the last column.</summary>
    private void WriteRow(Edge[] row, int baseState, Edge[] baseRow)
    {
        int usualRule = row[^1].Accept;
        WriteNumber(baseState);
        WriteNumber(usualRule + 1);
        var exceptions = Enumerable.Range(0, row.Length)
            .Where(column => row[column].Target != baseRow[column].Target || row[column].Accept != usualRule)
            .ToList();
        WriteList(exceptions, column =>
        {
            WriteNumber(column);
            WriteNumber(row[column].Target);
            WriteNumber(row[column].Accept + 1);
        });
    }

    private static int MostCommonTarget(Edge[] row) => row
        .Where(edge => edge.IsLive)
        .GroupBy(edge => edge.Target)
        .Where(alike => alike.Count() > 2)
        .OrderByDescending(alike => alike.Count())
        .FirstOrDefault()?.Key ?? Dfa.Dead;

    private void WriteList<T>(IReadOnlyList<T> items, Action<T> writeItem)
    {
        WriteNumber(items.Count);
        foreach (var item in items)
            writeItem(item);
    }

    private void WriteNumber(int number)
    {
        for (; number >= Snapshot.Base; number /= Snapshot.Base)
            _text.Append((char)(Snapshot.DigitZero + (number % Snapshot.Base)));
        _text.Append((char)(Snapshot.FinalDigitZero + number));
    }
}
