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

        // Most rows differ little from an earlier one: the prefix of a keyword is a name but for a letter or two.
        var firstRowByTarget = new Dictionary<int, int> { [Dfa.Dead] = Dfa.Dead };
        WriteNumber(automaton.Edges.Length);
        for (int state = 1; state < automaton.Edges.Length; state++)
        {
            var row = automaton.Edges[state];
            int usualTarget = MostCommonTarget(row);
            if (!firstRowByTarget.TryGetValue(usualTarget, out int model))
                firstRowByTarget[usualTarget] = state;
            WriteRow(row, model, automaton.Edges[model]);
        }
    }

    /// <summary>Writes the edges that differ from a guess, which takes targets from the model and the rule from the last edge.</summary>
    private void WriteRow(Edge[] row, int model, Edge[] modelRow)
    {
        int usualRule = row[^1].Accept;
        WriteNumber(model);
        WriteNumber(usualRule + 1);
        int[] exceptions = [.. Enumerable.Range(0, row.Length).Where(column => row[column] != new Edge(modelRow[column].Target, usualRule))];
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
