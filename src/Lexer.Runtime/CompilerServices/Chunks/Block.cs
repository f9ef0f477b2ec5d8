using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>64 units of text as a mask for each class. The portable shuffle is a loop before .NET 9, hence the intrinsics.</summary>
internal struct Block
{
    public const int Size = 64;
    public const byte WideSymbol = 0x80, WideLetterSymbol = 0x81;

    private const ulong BitByHighNibble = 0x80_40_20_10_08_04_02_01;

    /// <summary>The special units are the quotes, or where there are none the digits.</summary>
    public ulong Word, Glue, Blank, Special, Returns, Wide;

    /// <summary>Without these the automaton is faster.</summary>
    public static bool IsSupported => Ssse3.IsSupported || AdvSimd.Arm64.IsSupported;

    /// <summary>Reads the units from an offset on, which must be 0 or leave a whole block. Also writes their symbols.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block Read<TUnit>(ReadOnlySpan<TUnit> text, int offset, ChunkClasses classes, ref byte symbols)
        where TUnit : struct
    {
        if (!Vectors.Pay)
            return ReadOneByOne(text, offset, classes, ref symbols);
        return text.Length < Size ? ReadShort(text, classes, ref symbols) : ReadByVectors(ref Unsafe.Add(ref MemoryMarshal.GetReference(text), offset), classes, ref symbols);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Block ReadOneByOne<TUnit>(ReadOnlySpan<TUnit> text, int offset, ChunkClasses classes, ref byte symbols)
        where TUnit : struct
    {
        var block = default(Block);
        for (int i = 0; i < Size && offset + i < text.Length; i++)
        {
            int symbol = Math.Min(Characters.UnitAt(text, offset + i), WideLetterSymbol), row = symbol & 15;
            symbol |= classes.FoldsCase && symbol is >= 'A' and <= 'Z' ? 0x20 : 0;
            Unsafe.Add(ref symbols, i) = (byte)symbol;
            block.Word |= (ulong)((Unsafe.Add(ref classes.Word.First, row) >> (symbol >> 4)) & 1) << i;
            block.Glue |= (ulong)((Unsafe.Add(ref classes.Glue.First, row) >> (symbol >> 4)) & 1) << i;
            block.Blank |= (ulong)((Unsafe.Add(ref classes.Blank.First, row) >> (symbol >> 4)) & 1) << i;
            block.Special |= (ulong)((Unsafe.Add(ref classes.Special.First, row) >> (symbol >> 4)) & 1) << i;
            block.Returns |= (symbol == '\r' ? 1UL : 0) << i;
            block.Wide |= (ulong)(symbol >> 7) << i;
        }

        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Block ReadByVectors<TUnit>(ref TUnit units, ChunkClasses classes, ref byte symbols)
        where TUnit : struct
    {
        var block = default(Block);
        if (Vector512.IsHardwareAccelerated)
        {
            block.Read64(ref units, classes, ref symbols);
        }
        else if (Avx2.IsSupported)
        {
            block.Read32(ref units, 0, classes, ref symbols);
            block.Read32(ref units, 32, classes, ref symbols);
        }
        else
        {
            for (int offset = 0; offset < Size; offset += 16)
                block.Read16(ref units, offset, classes, ref symbols);
        }

        return block;
    }

    /// <summary>Less than a block is read from a copy with NULs after it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Block ReadShort<TUnit>(ReadOnlySpan<TUnit> text, ChunkClasses classes, ref byte symbols)
        where TUnit : struct
    {
        var padded = default(Units<TUnit>);
        text.CopyTo(padded);
        return ReadByVectors(ref padded[0], classes, ref symbols);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read64<TUnit>(ref TUnit units, ChunkClasses classes, ref byte destination)
        where TUnit : struct
    {
        Vector512<byte> symbols;
        if (typeof(TUnit) == typeof(char))
        {
            ref ushort first = ref Unsafe.As<TUnit, ushort>(ref units);
            var limit = Vector512.Create((ushort)WideLetterSymbol);
            var packed = Avx512BW.PackUnsignedSaturate(Avx512BW.Min(Vector512.LoadUnsafe(ref first), limit).AsInt16(), Avx512BW.Min(Vector512.LoadUnsafe(ref first, 32), limit).AsInt16());
            symbols = Avx512F.PermuteVar8x64(packed.AsUInt64(), Vector512.Create(0UL, 2, 4, 6, 1, 3, 5, 7)).AsByte();
        }
        else
        {
            symbols = Avx512BW.Min(Vector512.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units)), Vector512.Create(WideLetterSymbol));
        }

        if (classes.FoldsCase)
            symbols |= Vector512.LessThan(symbols - Vector512.Create((byte)'A'), Vector512.Create((byte)26)) & Vector512.Create((byte)0x20);
        symbols.StoreUnsafe(ref destination);

        var bits = Avx512BW.Shuffle(Vector512.Create(BitByHighNibble).AsByte(), (symbols.AsUInt16() >>> 4).AsByte() & Vector512.Create((byte)15));
        Word = In(Vector512.LoadUnsafe(ref classes.Word.First), symbols, bits);
        Glue = In(Vector512.LoadUnsafe(ref classes.Glue.First), symbols, bits);
        Blank = In(Vector512.LoadUnsafe(ref classes.Blank.First), symbols, bits);
        Special = In(Vector512.LoadUnsafe(ref classes.Special.First), symbols, bits);
        Returns = Vector512.Equals(symbols, Vector512.Create((byte)'\r')).ExtractMostSignificantBits();
        Wide = symbols.ExtractMostSignificantBits();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong In(Vector512<byte> bitmap, Vector512<byte> symbols, Vector512<byte> bits) =>
            Vector512.Equals(Avx512BW.Shuffle(bitmap, symbols) & bits, bits).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read32<TUnit>(ref TUnit units, int offset, ChunkClasses classes, ref byte destination)
        where TUnit : struct
    {
        Vector256<byte> symbols;
        if (typeof(TUnit) == typeof(char))
        {
            ref ushort first = ref Unsafe.As<TUnit, ushort>(ref units);
            var limit = Vector256.Create((ushort)WideLetterSymbol);
            var low = Avx2.Min(Vector256.LoadUnsafe(ref first, (uint)offset), limit);
            var high = Avx2.Min(Vector256.LoadUnsafe(ref first, (uint)offset + 16), limit);
            symbols = Avx2.Permute4x64(Avx2.PackUnsignedSaturate(low.AsInt16(), high.AsInt16()).AsUInt64(), 0b11_01_10_00).AsByte();
        }
        else
        {
            symbols = Avx2.Min(Vector256.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units), (uint)offset), Vector256.Create(WideLetterSymbol));
        }

        if (classes.FoldsCase)
            symbols |= Vector256.LessThan(symbols - Vector256.Create((byte)'A'), Vector256.Create((byte)26)) & Vector256.Create((byte)0x20);
        symbols.StoreUnsafe(ref destination, (uint)offset);

        var bits = Avx2.Shuffle(Vector256.Create(BitByHighNibble).AsByte(), (symbols.AsUInt16() >>> 4).AsByte() & Vector256.Create((byte)15));
        Word |= In(Vector256.LoadUnsafe(ref classes.Word.First), symbols, bits) << offset;
        Glue |= In(Vector256.LoadUnsafe(ref classes.Glue.First), symbols, bits) << offset;
        Blank |= In(Vector256.LoadUnsafe(ref classes.Blank.First), symbols, bits) << offset;
        Special |= In(Vector256.LoadUnsafe(ref classes.Special.First), symbols, bits) << offset;
        Returns |= (ulong)Vector256.Equals(symbols, Vector256.Create((byte)'\r')).ExtractMostSignificantBits() << offset;
        Wide |= (ulong)symbols.ExtractMostSignificantBits() << offset;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong In(Vector256<byte> bitmap, Vector256<byte> symbols, Vector256<byte> bits) =>
            (uint)Avx2.MoveMask(Avx2.CompareEqual(Avx2.Shuffle(bitmap, symbols) & bits, bits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read16<TUnit>(ref TUnit units, int offset, ChunkClasses classes, ref byte destination)
        where TUnit : struct
    {
        Vector128<byte> symbols;
        if (typeof(TUnit) == typeof(char))
        {
            ref ushort first = ref Unsafe.As<TUnit, ushort>(ref units);
            var limit = Vector128.Create((ushort)WideLetterSymbol);
            symbols = Vector128.Narrow(Vector128.Min(Vector128.LoadUnsafe(ref first, (uint)offset), limit), Vector128.Min(Vector128.LoadUnsafe(ref first, (uint)offset + 8), limit));
        }
        else
        {
            symbols = Vector128.Min(Vector128.LoadUnsafe(ref Unsafe.As<TUnit, byte>(ref units), (uint)offset), Vector128.Create(WideLetterSymbol));
        }

        if (classes.FoldsCase)
            symbols |= Vector128.LessThan(symbols - Vector128.Create((byte)'A'), Vector128.Create((byte)26)) & Vector128.Create((byte)0x20);
        symbols.StoreUnsafe(ref destination, (uint)offset);

        var (bits, lowNibbles) = (Look(Vector128.Create(BitByHighNibble).AsByte(), symbols >>> 4), symbols & Vector128.Create((byte)0x8F));
        Word |= In(Vector128.LoadUnsafe(ref classes.Word.First), lowNibbles, bits) << offset;
        Glue |= In(Vector128.LoadUnsafe(ref classes.Glue.First), lowNibbles, bits) << offset;
        Blank |= In(Vector128.LoadUnsafe(ref classes.Blank.First), lowNibbles, bits) << offset;
        Special |= In(Vector128.LoadUnsafe(ref classes.Special.First), lowNibbles, bits) << offset;
        Returns |= (ulong)Vector128.Equals(symbols, Vector128.Create((byte)'\r')).ExtractMostSignificantBits() << offset;
        Wide |= (ulong)symbols.ExtractMostSignificantBits() << offset;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong In(Vector128<byte> bitmap, Vector128<byte> lowNibbles, Vector128<byte> bits) => Vector128.Equals(Look(bitmap, lowNibbles) & bits, bits).ExtractMostSignificantBits();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<byte> Look(Vector128<byte> table, Vector128<byte> indexes) =>
            Ssse3.IsSupported ? Ssse3.Shuffle(table, indexes) : AdvSimd.Arm64.VectorTableLookup(table, indexes);
    }

    [InlineArray(Size)]
    private struct Units<TUnit>
    {
        private TUnit _first;
    }
}
