using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: the outcome of each chunk, laid out for lookups without branches. An outcome is a rule above
/// two bytes of vetoes. It holds unless the symbol after the chunk has one of those bits. The low byte is for vetoes that no key can lift.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChunkTable
{
    private const int SlotShift = 5;

    private readonly Table<int> _byFirstSymbol;
    private readonly Table<ushort> _vetoesByNextSymbol;

    /// <summary>By the length of a chunk, what keeps its symbols in the two halves of a key.</summary>
    private readonly Table<ulong> _lowMasks, _highMasks;
    private readonly Slot[] _slots;

    /// <summary>Takes tables by symbol, keys with spaces between and their outcomes, and a hash that is perfect for those with its displacements.</summary>
    public ChunkTable(int[] byFirstSymbol, byte[] vetoesByNextSymbol, string keys, int[] byKey, KeyHash hash, int[] displacements)
    {
        for (int symbol = 0; symbol < byFirstSymbol.Length; symbol++)
            _byFirstSymbol[symbol] = byFirstSymbol[symbol];
        for (int symbol = 0; symbol < vetoesByNextSymbol.Length; symbol++)
            _vetoesByNextSymbol[symbol] = (ushort)(vetoesByNextSymbol[symbol] * 0x101);
        for (int length = 1; length <= byte.MaxValue; length++)
            (_lowMasks[length], _highMasks[length]) = ((_lowMasks[length - 1] << 8) | 0xFF, length > 8 ? (_highMasks[length - 1] << 8) | 0xFF : 0);

        // No chunk has the key of a free slot.
        _slots = new Slot[1 << hash.SlotBits];
        for (int i = 0; i < _slots.Length; i++)
            (_slots[i].Low, _slots[i].Displacement) = (ulong.MaxValue, i < displacements.Length ? (nuint)(displacements[i] & (_slots.Length - 1)) << SlotShift : 0);

        string[] texts = keys.Split(' ');
        for (int i = 0; i < byKey.Length; i++)
        {
            (ulong low, ulong high) = (Pack(texts[i], 0), Pack(texts[i], 8));
            ref var slot = ref SlotOf(low, high, hash);
            (slot.Low, slot.High, slot.Outcome) = (low, high, byKey[i]);
        }
    }

    /// <summary>The outcome of a chunk that has no key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ByFirstSymbol(scoped in ChunkWindow window, nuint first) => Unsafe.Add(ref Unsafe.AsRef(in _byFirstSymbol.First), (nuint)window.SymbolAt(first));

    /// <summary>The outcome for a chunk's first 16 symbols if they are a key, or else the one given. The hash comes again, for the JIT to fold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ByKey(scoped in ChunkWindow window, nuint first, nuint next, int otherwise, KeyHash hash)
    {
        ulong low = window.SymbolsAt(first) & Unsafe.Add(ref Unsafe.AsRef(in _lowMasks.First), next - first);
        ulong high = window.SymbolsAt(first + 8) & Unsafe.Add(ref Unsafe.AsRef(in _highMasks.First), next - first);
        ref var slot = ref SlotOf(low, high, hash);
        int differs = Unsafe.BitCast<bool, byte>(((low ^ slot.Low) | (high ^ slot.High)) == 0) - 1, outcome = slot.Outcome;
        return outcome ^ ((outcome ^ otherwise) & differs);
    }

    /// <summary>The veto bits of the symbol after a chunk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int VetoesOf(scoped in ChunkWindow window, nuint next) => Unsafe.Add(ref Unsafe.AsRef(in _vetoesByNextSymbol.First), (nuint)window.SymbolAt(next));

    private static ulong Pack(string key, int from)
    {
        ulong packed = 0;
        for (int i = Math.Min(key.Length, from + 8) - 1; i >= from; i--)
            packed = (packed << 8) | key[i];
        return packed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong low, ulong high, KeyHash hash)
    {
        ref var slots = ref MemoryMarshal.GetArrayDataReference(_slots);
        ulong product = (low * hash.Multiplier) + (high * hash.HighMultiplier);
        nuint home = (nuint)(product >> (64 - hash.BucketBits - hash.SlotBits - SlotShift)) & ((((nuint)1 << hash.SlotBits) - 1) << SlotShift);
        return ref Unsafe.AddByteOffset(ref slots, hash.BucketBits == 0 ? home : home ^ Unsafe.Add(ref slots, (nuint)(product >> (64 - hash.BucketBits))).Displacement);
    }

    [InlineArray(byte.MaxValue + 1)]
    private struct Table<T>
    {
        public T First;
    }

    [StructLayout(LayoutKind.Sequential, Size = 1 << SlotShift)]
    private struct Slot
    {
        public ulong Low, High;
        public int Outcome;

        /// <summary>That of the bucket with this slot's number, in bytes.</summary>
        public nuint Displacement;
    }
}
