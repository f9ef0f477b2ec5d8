using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>Finds a symbol's entries in a <see cref="LaneTable"/>. The walk is compiled once for each way of doing that.</summary>
internal unsafe interface IColumns
{
    uint* Of(byte symbol);
}

/// <summary>Looks the address up, which works for any layout.</summary>
internal readonly unsafe struct ListedColumns(uint** addresses) : IColumns
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Of(byte symbol) => addresses[symbol];
}

/// <summary>Computes the address, for a table in rows. The walk is bound by its loads, and this saves one in four.</summary>
internal readonly unsafe struct ColumnsOfRows(uint* firstRow) : IColumns
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Of(byte symbol) => firstRow + (nuint)symbol;
}
