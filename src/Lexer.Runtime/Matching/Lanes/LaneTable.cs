using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexing.Matching;

/// <summary>
/// A restarting automaton: where a token ends, the same step begins the next one. So a walk over a text has no branch.
/// An entry is the next state, below the <see cref="Outcome"/> code of the token that ends before the character, or 0.
/// </summary>
/// <remarks>
/// With a name <c>[a-z]+</c>, a skipped blank and a plus, "ab +c" walks like this:
/// <code>
/// character   a      b      ' '     +       c      (end)
/// outcome     -      -      Name    Blank   Plus   Name
/// next state  name   name   blank   plus    name   start
/// </code>
/// Every outcome but "undecided" is what the automaton would give from the token's start, in the outcome's mode. That holds
/// whatever came before, so a lexer can use any listed token that starts where it stands.
/// <para>
/// A state is the distance from a column's start to the state's entry, in pairs of entries. It must fit in 16 bits. A table of up to
/// about 900 states is stored in rows, with an entry for each symbol. A larger one is stored in columns, one for each class of
/// symbols, and the columns of two classes are interleaved.
/// </para>
/// </remarks>
internal sealed unsafe class LaneTable
{
    private const int SymbolValues = byte.MaxValue + 1;

    /// <summary>Pinned.</summary>
    private readonly uint[] _entries;

    /// <summary>Pinned. By symbol, the address of its column.</summary>
    private readonly nint[] _columns;

    private readonly TransitionTable _automaton;
    private readonly int[][] _starts;
    private readonly int[] _modes;

    /// <summary>What a state's number is multiplied by to give the state. It is 1 for a table in columns.</summary>
    private readonly uint _stride;

    /// <param name="automaton">The automaton that this one restarts.</param>
    /// <param name="symbols">How characters are read.</param>
    /// <param name="rows">By the number of a state, and then by class.</param>
    /// <param name="starts">By mode, and then by the automaton's column for the character before.</param>
    /// <param name="modes">By the number of a state, the mode of the token under way.</param>
    /// <param name="outcomes">By index.</param>
    /// <param name="pairs">The same table for two symbols a step, if there is one.</param>
    public LaneTable(
        TransitionTable automaton, SymbolMap symbols, List<uint[]> rows, int[][] starts, int[] modes, Outcome[] outcomes, PairTable? pairs)
    {
        _automaton = automaton;
        _starts = starts;
        _modes = modes;
        Symbols = symbols;
        Outcomes = outcomes;
        Pairs = pairs;

        // Beside a pair table this one serves only repairs, and the two must agree on their states.
        int[] classes = symbols.ClassesBySymbol;
        int pairsInRow = (classes.Length + 1) / 2;
        IsInRows = Pairs is null && rows.Count * pairsInRow <= ushort.MaxValue;
        _stride = IsInRows ? (uint)pairsInRow : 1;

        // There is room after the last row, so that no byte can lead outside the table.
        int length = IsInRows ? (2 * pairsInRow * rows.Count) + SymbolValues : (symbols.Classes.Length + 1) * rows.Count;
        _entries = PinnedArray.Zeroed<uint>(owner: this, length);
        _columns = PinnedArray.Zeroed<nint>(owner: this, SymbolValues);
        for (int symbol = 0; symbol < SymbolValues; symbol++)
        {
            int symbolClass = symbols.ClassOf(symbol);
            int start = IsInRows ? symbol : (symbolClass / 2 * 2 * rows.Count) + (symbolClass % 2);
            _columns[symbol] = (nint)Unsafe.AsPointer(ref _entries[start]);
        }

        for (int number = 0; number < rows.Count; number++)
            StoreRow(rows[number], number, classes);
    }

    public SymbolMap Symbols { get; }

    public Outcome[] Outcomes { get; }

    public PairTable? Pairs { get; }

    /// <summary>Whether each symbol's column starts one entry after that of the symbol before.</summary>
    public bool IsInRows { get; }

    /// <summary>Any byte indexes it. The caller must keep this table alive while it uses the addresses.</summary>
    public uint** Columns => (uint**)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_columns));

    public int ModeOf(nuint state) => _modes[(uint)state / _stride];

    public nuint StartAt<TUnit>(int mode, ReadOnlySpan<TUnit> text, int origin, int position)
        where TUnit : struct => (uint)_starts[mode][_automaton.ColumnBefore(text, origin, position)] * _stride;

    private void StoreRow(uint[] row, int number, int[] classesBySymbol)
    {
        uint** columns = Columns;
        long place = 2L * number * _stride;
        for (int symbol = 0; symbol < classesBySymbol.Length; symbol++)
        {
            uint entry = row[classesBySymbol[symbol]];
            columns[symbol][place] = (entry & 0xFFFF0000) | ((ushort)entry * _stride);
        }
    }
}
