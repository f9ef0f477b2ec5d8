using Lexing.Core.Automata;
using Lexing.Core.Compiled;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>
/// Reads a <see cref="Snapshot"/>. It runs as a process starts, so it avoids LINQ and generics, which are slow to compile.
/// </summary>
internal sealed class SnapshotReader
{
    private readonly string _text;
    private int _position;

    private SnapshotReader(string text) => _text = text;

    /// <summary>Null for a version that this runtime does not know.</summary>
    public static CompiledRules? Read(string snapshot)
    {
        var reader = new SnapshotReader(snapshot);
        if (reader.ReadNumber() != Snapshot.Version)
            return null;

        bool firstRuleWins = reader.ReadNumber() == 1;
        var rules = new CompiledRule[reader.ReadNumber()];
        for (int i = 0; i < rules.Length; i++)
            rules[i] = new((RuleTraits)reader.ReadNumber(), switchTo: reader.ReadNumber() - 1, push: reader.ReadNumber() - 1);
        var modes = new CompiledMode[reader.ReadNumber()];
        for (int i = 0; i < modes.Length; i++)
            modes[i] = reader.ReadMode();
        return new(firstRuleWins, rules, modes, reader.ReadAutomaton());
    }

    private CompiledMode ReadMode()
    {
        char[] name = new char[ReadNumber()];
        for (int i = 0; i < name.Length; i++)
            name[i] = (char)ReadNumber();
        var blanks = ReadSet();
        var contenders = new Contender[ReadNumber()];
        for (int i = 0; i < contenders.Length; i++)
            contenders[i] = new(rule: ReadNumber() - 1, entry: ReadNumber() - 1, hasGuard: ReadNumber() == 1, ReadSet());
        return new(string.Intern(new string(name)), blanks, contenders);
    }

    private CharSet ReadSet()
    {
        var ranges = new CharRange[ReadNumber()];
        for (int i = 0; i < ranges.Length; i++)
        {
            int first = ReadNumber(), last = first + ReadNumber(), categories = ReadNumber();
            ranges[i] = new(first, last, categories == 0 ? CharSet.AllCategories : (uint)categories);
        }

        return new(ranges);
    }

    private Dfa ReadAutomaton()
    {
        var classes = new CharSet[ReadNumber()];
        for (int i = 0; i < classes.Length; i++)
            classes[i] = ReadSet();
        int columns = classes.Length + 1;

        int[][] starts = new int[ReadNumber()][];
        for (int entry = 0; entry < starts.Length; entry++)
        {
            starts[entry] = new int[columns];
            for (int column = 0; column < columns; column++)
                starts[entry][column] = ReadNumber();
        }

        var rows = new Edge[ReadNumber()][];
        rows[Dfa.Dead] = RowLike(new Edge[columns], Dfa.NoRule);
        for (int state = 1; state < rows.Length; state++)
            rows[state] = ReadRow(rows);
        return ReadMarks(new(classes, rows, starts) { JoinsSurrogates = ReadNumber() == 1 });
    }

    private Dfa ReadMarks(Dfa automaton)
    {
        for (int count = ReadNumber(); count > 0; count--)
        {
            ref var edge = ref automaton.Edges[ReadNumber()][ReadNumber()];
            edge = edge with { Marks = new((ushort)ReadNumber(), (byte)ReadNumber()) };
        }

        bool[] endsAtMark = new bool[ReadNumber()];
        for (int rule = 0; rule < endsAtMark.Length; rule++)
            endsAtMark[rule] = ReadNumber() == 1;
        return automaton with { EndsAtMark = endsAtMark };
    }

    private Edge[] ReadRow(Edge[][] earlierRows)
    {
        var row = RowLike(earlierRows[ReadNumber()], rule: ReadNumber() - 1);
        for (int exceptions = ReadNumber(); exceptions > 0; exceptions--)
            row[ReadNumber()] = new(ReadNumber(), ReadNumber() - 1);
        return row;
    }

    private static Edge[] RowLike(Edge[] model, int rule)
    {
        var row = new Edge[model.Length];
        for (int column = 0; column < row.Length; column++)
            row[column] = new(model[column].Target, rule);
        return row;
    }

    private int ReadNumber()
    {
        for (int number = 0, weight = 1; ;)
        {
            char digit = _text[_position++];
            if (digit >= Snapshot.DigitZero)
            {
                number += weight * (digit - Snapshot.DigitZero);
                weight *= Snapshot.Base;
            }
            else if (digit >= Snapshot.FinalDigitZero)
            {
                return number + (weight * (digit - Snapshot.FinalDigitZero));
            }
        }
    }
}
