using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: up to 253 units of text, cut into chunks ahead of need, as simdjson indexes its input.
/// Most chunks are tokens, and taking one needs no branch that depends on the text.
/// </summary>
/// <remarks>
/// Each unit is kept as one symbol: itself in ASCII, 0x81 for a letter beyond ASCII, and 0x80 for any character beyond it.
/// Where no such letters belong to words, the last two mean the same.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct ChunkWindow
{
    /// <summary>The chunks have the numbers from 1 to below the count, and the index is that of the next one.</summary>
    private int _index, _count;
    private int _start, _mode;

    /// <summary>Above 0, the position after which no whole chunk is left in the text.</summary>
    private int _finalChunk;

    /// <summary>The offset of each chunk's first unit, and that of the unit after it. The second has a 0 in front.</summary>
    private Offsets _firsts, _nexts;
    private Symbols _symbols;

    /// <summary>How many whole chunks remain.</summary>
    public readonly int Remaining { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _count - _index; }

    /// <summary>Whether none does.</summary>
    public readonly bool IsEmpty { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _index >= _count; }

    /// <summary>The position in the text that offsets count from.</summary>
    public readonly int Start { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _start; }

    /// <summary>The number of the next chunk.</summary>
    public int Index { [MethodImpl(MethodImplOptions.AggressiveInlining)] readonly get => _index; [MethodImpl(MethodImplOptions.AggressiveInlining)] set => _index = value; }

    /// <summary>The offsets of a chunk that remains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Get(nuint index, out nuint first, out nuint next)
    {
        first = Unsafe.Add(ref Unsafe.AsRef(in _firsts.First), index);
        next = Unsafe.Add(ref Unsafe.AsRef(in _nexts.First), index);
    }

    /// <summary>Takes the next chunk. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(out nuint first, out nuint next) => Get((uint)_index++, out first, out next);

    /// <summary>Forgets the chunks if they were cut for another mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(int mode)
    {
        if (_mode != mode)
            (_mode, _index, _count, _finalChunk) = (mode, 0, 0, 0);
    }

    /// <summary>Whether the next chunk is the first from a position on, as it is after a token that was a chunk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsAt(int position) => !IsEmpty && _start + Unsafe.Add(ref Unsafe.AsRef(in _nexts.First), (uint)_index - 1) == position;

    /// <summary>Goes to the first chunk from a position on. From within a chunk the later cuts may be wrong, so then none remains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Seek(int position)
    {
        int offset = position - _start, index = Math.Max(_index - 1, 1), count = _count;
        if ((uint)offset > byte.MaxValue)
        {
            _index = count;
            return;
        }

        if (Vectors.Pay)
        {
            index = FirstFrom(offset, index, count);
        }
        else
        {
            while (index < count && Unsafe.Add(ref _firsts.First, index) < offset)
                index++;
        }

        _index = index < count && Unsafe.Add(ref _nexts.First, (uint)index - 1) <= offset ? index : count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly byte SymbolAt(nuint offset) => Unsafe.Add(ref Unsafe.AsRef(in _symbols.First), offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly ulong SymbolsAt(nuint offset) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref Unsafe.AsRef(in _symbols.First), offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int FirstFrom(int offset, int index, int count)
    {
        for (; index < count; index += Vector128<byte>.Count)
        {
            uint onward = Vector128.GreaterThanOrEqual(Vector128.LoadUnsafe(in _firsts.First, (uint)index), Vector128.Create((byte)offset)).ExtractMostSignificantBits();
            if (onward != 0)
                return index + BitOperations.TrailingZeroCount(onward);
        }

        return count;
    }

    /// <summary>With room to read a key from the last one.</summary>
    [InlineArray(256 + 16)]
    private struct Symbols
    {
        public byte First;
    }

    /// <summary>With room for one more block, and for a vector after that.</summary>
    [InlineArray(EnoughChunks + Block.Size + 16)]
    private struct Offsets
    {
        public byte First;
    }
}
