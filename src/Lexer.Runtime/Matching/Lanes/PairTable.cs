using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexing.Matching;

/// <summary>
/// A <see cref="LaneTable"/> that takes two symbols a step, which halves the walk. It has an entry for each state and pair of
/// classes, so only a small automaton can have one.
/// </summary>
/// <remarks>
/// An entry holds the records that the two single steps would write, and the next state. From the state of a name, "+c" ends
/// the name at offset 0 and the plus at offset 1. "b+" ends only the name, at offset 1. "bc" ends nothing.
/// </remarks>
internal sealed unsafe class PairTable
{
    /// <summary>That is 4 MB. A larger table misses the cache so often that it gains nothing.</summary>
    private const int MaxEntries = 1 << 18;

    /// <summary>Pinned, and by state and then by pair of classes.</summary>
    private readonly Entry[] _entries;

    /// <summary>Pinned. By two symbols read as one number, where their entry lies in a row, in units of eight bytes.</summary>
    private readonly ushort[] _places;

    private readonly int _rowLength;

    private PairTable(SymbolMap symbols, List<uint[]> rows)
    {
        int classCount = symbols.Classes.Length;
        _rowLength = classCount * classCount;
        _places = PinnedArray.Zeroed<ushort>(owner: this, ushort.MaxValue + 1);
        _entries = PinnedArray.Uninitialized<Entry>(owner: this, rows.Count * _rowLength);
        for (int state = 0; state < rows.Count; state++)
        {
            for (int first = 0; first < classCount; first++)
                StoreEntries(RowOf((nuint)state) + (first * classCount), rows[state][first], rows[(ushort)rows[state][first]]);
        }

        int[] classes = symbols.ClassesBySymbol;
        for (int second = 0; second < classes.Length; second++)
        {
            for (int first = 0; first < classes.Length; first++)
            {
                int column = (classes[first] * classCount) + classes[second];
                _places[(second << 8) | first] = (ushort)(column * (sizeof(Entry) / sizeof(ulong)));
            }
        }
    }

    /// <summary>Any two bytes index it. The caller must keep this table alive while it uses the address.</summary>
    public ushort* Places => (ushort*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_places));

    /// <summary>Null where it would be too large.</summary>
    /// <param name="symbols">How characters are read.</param>
    /// <param name="rows">The entries of the lane table, by state and then by class.</param>
    public static PairTable? Build(SymbolMap symbols, List<uint[]> rows)
    {
        long rowLength = (long)symbols.Classes.Length * symbols.Classes.Length;
        bool placesFit = rowLength * (sizeof(Entry) / sizeof(ulong)) <= ushort.MaxValue;
        return placesFit && rowLength * rows.Count <= MaxEntries ? new(symbols, rows) : null;
    }

    public Entry* RowOf(nuint state) => (Entry*)Unsafe.AsPointer(ref _entries[(int)state * _rowLength]);

    public nuint StateOf(Entry* row)
    {
        Debug.Assert((row - RowOf(0)) % _rowLength == 0);
        return (nuint)((uint)(row - RowOf(0)) / (uint)_rowLength);
    }

    /// <summary>Joins one step with each that may follow it.</summary>
    private void StoreEntries(Entry* entries, uint firstStep, uint[] secondSteps)
    {
        ulong first = firstStep >> 16;
        foreach (uint secondStep in secondSteps)
        {
            ulong second = (secondStep >> 16) | LaneWalker.OneOffset;
            ulong records = first == 0 ? second
                : (ushort)second == 0 ? first
                : (first ^ Outcome.EndsToken ^ Outcome.EndsTwoTokens) | (second << 32);
            *entries++ = new() { Records = records, Next = RowOf((ushort)secondStep) };
        }
    }

    [StructLayout(LayoutKind.Sequential, Size = 2 * sizeof(ulong))]
    public struct Entry
    {
        public Entry* Next;
        public ulong Records;
    }
}
