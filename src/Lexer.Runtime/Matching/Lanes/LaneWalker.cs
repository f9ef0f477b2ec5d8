using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>The loops that run a <see cref="LaneTable"/> over symbols. They check no bounds.</summary>
/// <remarks>
/// A step writes a record, which is the outcome code below the offset, and moves past it only if a token ended. So a lane's
/// records are the ends of its tokens, and no step has a branch. Each step must wait about five cycles for the state that the
/// last one loaded, so four lanes take turns.
/// </remarks>
internal static unsafe class LaneWalker
{
    public const int LaneCount = 4;

    /// <summary>The room for one lane's symbols, or its records. A power of two would make the lanes collide in the cache.</summary>
    public const int LaneRoom = 2400;

    public const int OffsetShift = 16;

    public const uint OneOffset = 1 << OffsetShift;

    /// <summary>Lanes that are walked side by side are a multiple of this long.</summary>
    public const int Stride = 4;

    /// <summary>Adds one to the offsets of two neighbouring records.</summary>
    public const ulong OneToBothOffsets = OneOffset + ((ulong)OneOffset << 32);

    /// <summary>Walks one lane, with offsets that count from <paramref name="offset"/>. Gives the end of its records.</summary>
    public static uint* WalkOne(uint** columns, ref nuint state, byte* symbols, int count, int offset, uint* records)
    {
        Debug.Assert(count is >= 0 and < LaneRoom);
        nuint current = state, position = (nuint)offset << OffsetShift;
        for (byte* end = symbols + count; symbols < end; symbols++, position += OneOffset)
            Step(columns[*symbols], ref current, ref records, position);
        state = current;
        return records;
    }

    /// <summary>Walks one lane from offset 0, two symbols a step. Padding must follow an odd count. Gives the end of its records.</summary>
    public static uint* WalkOne(PairTable pairs, ref nuint state, byte* symbols, int count, uint* records)
    {
        Debug.Assert(count % 2 == 0 || symbols[count] == SymbolMap.Padding);
        var row = pairs.RowOf(state);
        ushort* places = pairs.Places;
        ulong position = 0;
        for (byte* end = symbols + count; symbols < end; symbols += 2, position += 2 * OneToBothOffsets)
            Step(places, symbols, ref row, ref records, position);
        state = pairs.StateOf(row);
        return records;
    }

    /// <summary>Walks a stretch of four lanes that lie <see cref="LaneRoom"/> apart.</summary>
    /// <param name="columns">The table.</param>
    /// <param name="states">Each lane's state, before and after.</param>
    /// <param name="symbols">The first lane's symbols.</param>
    /// <param name="from">Where in each lane the stretch starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="records">Where each lane's records start, and afterwards where they end.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WalkFour<TColumns>(TColumns columns, nuint* states, byte* symbols, int from, int to, uint** records)
        where TColumns : struct, IColumns
    {
        Debug.Assert(from < to && to < LaneRoom && (to - from) % Stride == 0);
        nuint state0 = states[0], state1 = states[1], state2 = states[2], state3 = states[3];
        uint* records0 = records[0], records1 = records[1], records2 = records[2], records3 = records[3];
        nuint position = (nuint)from << OffsetShift, end = (nuint)to << OffsetShift;
        symbols += from;
        do
        {
            Step(columns.Of(symbols[0]), ref state0, ref records0, position);
            Step(columns.Of(symbols[LaneRoom]), ref state1, ref records1, position);
            Step(columns.Of(symbols[2 * LaneRoom]), ref state2, ref records2, position);
            Step(columns.Of(symbols[3 * LaneRoom]), ref state3, ref records3, position);
            position += OneOffset;
            Step(columns.Of(symbols[1]), ref state0, ref records0, position);
            Step(columns.Of(symbols[LaneRoom + 1]), ref state1, ref records1, position);
            Step(columns.Of(symbols[(2 * LaneRoom) + 1]), ref state2, ref records2, position);
            Step(columns.Of(symbols[(3 * LaneRoom) + 1]), ref state3, ref records3, position);
            position += OneOffset;
            symbols += 2;
        }
        while (position < end);

        (states[0], states[1], states[2], states[3]) = (state0, state1, state2, state3);
        records[0] = records0;
        records[1] = records1;
        records[2] = records2;
        records[3] = records3;
    }

    /// <summary>The same, two symbols a step.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void WalkFour(ushort* places, PairTable.Entry** rows, byte* symbols, int from, int to, uint** records)
    {
        Debug.Assert(from < to && to < LaneRoom && (to - from) % Stride == 0);
        PairTable.Entry* row0 = rows[0], row1 = rows[1], row2 = rows[2], row3 = rows[3];
        uint* records0 = records[0], records1 = records[1], records2 = records[2], records3 = records[3];
        ulong position = (ulong)from * OneToBothOffsets;
        byte* end = symbols + to;
        symbols += from;
        do
        {
            Step(places, symbols, ref row0, ref records0, position);
            Step(places, symbols + LaneRoom, ref row1, ref records1, position);
            Step(places, symbols + (2 * LaneRoom), ref row2, ref records2, position);
            Step(places, symbols + (3 * LaneRoom), ref row3, ref records3, position);
            position += 2 * OneToBothOffsets;
            Step(places, symbols + 2, ref row0, ref records0, position);
            Step(places, symbols + LaneRoom + 2, ref row1, ref records1, position);
            Step(places, symbols + (2 * LaneRoom) + 2, ref row2, ref records2, position);
            Step(places, symbols + (3 * LaneRoom) + 2, ref row3, ref records3, position);
            position += 2 * OneToBothOffsets;
            symbols += Stride;
        }
        while (symbols < end);

        rows[0] = row0;
        rows[1] = row1;
        rows[2] = row2;
        rows[3] = row3;
        records[0] = records0;
        records[1] = records1;
        records[2] = records2;
        records[3] = records3;
    }

    /// <summary>How many symbols leave a state as it is. These steps need not wait for each other, so they are much faster.</summary>
    public static int CountLoops(uint** columns, nuint state, byte* symbols, int count)
    {
        nint loops = 0;
        while (loops < count && *(uint*)((ulong*)columns[symbols[loops]] + state) == state)
            loops++;
        return (int)loops;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(uint* column, ref nuint state, ref uint* records, nuint position)
    {
        // Two loads of 16 bits, because taking one of 32 apart would lengthen the wait for the state.
        nuint record = ((ushort*)((ulong*)column + state))[1] + position;
        state = *(ushort*)((ulong*)column + state);
        *records = (uint)record;
        records = (uint*)((byte*)records + (record & Outcome.EndsToken));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Step(ushort* places, byte* symbols, ref PairTable.Entry* row, ref uint* records, ulong position)
    {
        nuint place = places[(nuint)(*(ushort*)symbols)];
        ulong written = ((PairTable.Entry*)((ulong*)row + place))->Records + position;
        row = ((PairTable.Entry*)((ulong*)row + place))->Next;
        Unsafe.WriteUnaligned(records, written);
        records = (uint*)((byte*)records + (written & Outcome.RecordBytes));
    }
}
