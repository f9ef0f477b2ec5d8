using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexing.Text;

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
/// </remarks>
internal sealed unsafe class LaneTable
{
    /// <summary>Pinned, and by class and then by state.</summary>
    private readonly uint[] _entries;

    /// <summary>Pinned. By symbol, the address of its class's entries.</summary>
    private readonly nint[] _columns = GC.AllocateArray<nint>(byte.MaxValue + 1, pinned: true);

    private readonly TransitionTable _automaton;
    private readonly int[][] _starts;
    private readonly int[] _modes;

    /// <param name="automaton">The automaton that this one restarts.</param>
    /// <param name="symbols">How characters are read.</param>
    /// <param name="rows">By state and then by class.</param>
    /// <param name="starts">By mode, and then by the automaton's column for the character before.</param>
    /// <param name="modes">By state, the mode of the token under way.</param>
    /// <param name="outcomes">By index.</param>
    public LaneTable(TransitionTable automaton, SymbolMap symbols, List<uint[]> rows, int[][] starts, int[] modes, Outcome[] outcomes)
    {
        _automaton = automaton;
        _starts = starts;
        _modes = modes;
        Symbols = symbols;
        Outcomes = outcomes;
        Pairs = PairTable.Build(symbols, rows);

        _entries = GC.AllocateArray<uint>(rows.Count * symbols.Classes.Length, pinned: true);
        for (int state = 0; state < rows.Count; state++)
            StoreRow(rows[state], state, rows.Count);
        for (int symbol = 0; symbol < _columns.Length; symbol++)
            _columns[symbol] = (nint)Unsafe.AsPointer(ref _entries[symbols.ClassOf(symbol) * rows.Count]);
    }

    public SymbolMap Symbols { get; }

    public Outcome[] Outcomes { get; }

    public PairTable? Pairs { get; }

    /// <summary>Any byte indexes it. The caller must keep this table alive while it uses the addresses.</summary>
    public uint** Columns => (uint**)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_columns));

    public int ModeOf(nuint state) => _modes[state];

    public nuint StartAt<TUnit>(int mode, ReadOnlySpan<TUnit> text, int origin, int position)
        where TUnit : struct =>
        (nuint)_starts[mode][position == origin ? _automaton.Boundary : _automaton.ColumnOf(Characters.ReadBefore(text, position))];

    private void StoreRow(uint[] row, int state, int stateCount)
    {
        for (int index = 0; index < row.Length; index++)
            _entries[(index * stateCount) + state] = row[index];
    }
}
