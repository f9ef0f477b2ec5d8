using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>Writes a text as symbols, one for each unit. It is the only part of the lanes that reads the text.</summary>
internal static unsafe class Transcriber
{
    private const int ByteBlock = 64;

    /// <summary>A character of up to four bytes that starts before this offset ends within its block.</summary>
    private const int LastLeads = ByteBlock - 3;

    /// <param name="text">In UTF-8, whole characters.</param>
    /// <param name="symbols">As long as the text.</param>
    /// <param name="map">The grammar's symbols.</param>
    public static void Write<TUnit>(ReadOnlySpan<TUnit> text, Span<byte> symbols, SymbolMap map)
        where TUnit : struct
    {
        bool isAscii = typeof(TUnit) == typeof(char)
            ? WriteChars(Characters.AsChars(text), symbols, map)
            : WriteBytes(Characters.AsBytes(text), symbols, map);
        for (int at = 0; !isAscii && symbols[at..].IndexOf(SymbolMap.Unknown) is >= 0 and int found; at++)
        {
            at += found;
            symbols[at] = map.SymbolOf(Characters.Read(text, at, out _));
        }
    }

    /// <summary>Narrows the blocks that are ASCII, and looks up the characters of the others. True if all were ASCII.</summary>
    private static bool WriteChars(ReadOnlySpan<char> text, Span<byte> symbols, SymbolMap map)
    {
        if (!Vector.IsHardwareAccelerated || text.Length < Vector<byte>.Count)
        {
            fixed (char* first = text)
            fixed (byte* output = symbols, table = map.Known)
                LookUp(first, output, table, text.Length);
            return false;
        }

        bool isAscii = true;
        fixed (char* first = text)
        fixed (byte* output = symbols, table = map.Known)
        {
            // The last block overlaps the one before it, so that it ends with the text.
            var wideBits = new Vector<ushort>(0xFF80);
            nint lastBlock = text.Length - Vector<byte>.Count;
            for (nint block = 0; block < lastBlock; block += Vector<byte>.Count)
                WriteBlock(first + block, output + block, table, wideBits, ref isAscii);
            WriteBlock(first + lastBlock, output + lastBlock, table, wideBits, ref isAscii);
        }

        return isAscii;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteBlock(char* text, byte* output, byte* table, Vector<ushort> wideBits, ref bool isAscii)
    {
        var lower = Unsafe.ReadUnaligned<Vector<ushort>>(text);
        var upper = Unsafe.ReadUnaligned<Vector<ushort>>(text + Vector<ushort>.Count);
        if (((lower | upper) & wideBits) == Vector<ushort>.Zero)
        {
            Unsafe.WriteUnaligned(output, Vector.Narrow(lower, upper));
        }
        else
        {
            LookUp(text, output, table, Vector<byte>.Count);
            isAscii = false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LookUp(char* text, byte* output, byte* table, int count)
    {
        char* end = text + count;
        for (char* endOfEights = text + (count & ~7); text < endOfEights; text += 8, output += 8)
        {
            LookUpFour(text, output, table);
            LookUpFour(text + 4, output + 4, table);
        }

        while (count % 8 != 0 && text < end)
            *output++ = table[*text++];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LookUpFour(char* text, byte* output, byte* table)
    {
        output[0] = table[(nuint)text[0]];
        output[1] = table[(nuint)text[1]];
        output[2] = table[(nuint)text[2]];
        output[3] = table[(nuint)text[3]];
    }

    /// <summary>Copies the runs of ASCII, and decodes what lies between. True if all was ASCII.</summary>
    private static bool WriteBytes(ReadOnlySpan<byte> text, Span<byte> symbols, SymbolMap map)
    {
        int done = CopyAscii(text, symbols);
        bool isAscii = done == text.Length;
        while (done < text.Length)
        {
            done += WriteWide(text[done..], symbols[done..], map);
            done += CopyAscii(text[done..], symbols[done..]);
        }

        return isAscii;
    }

    /// <summary>Copies the ASCII that a text starts with, and gives its length.</summary>
    private static int CopyAscii(ReadOnlySpan<byte> text, Span<byte> symbols)
    {
        int length = text.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and int wide ? wide : text.Length;
        text[..length].CopyTo(symbols);
        return length;
    }

    /// <summary>Decodes at least one character, and says how many bytes it took.</summary>
    private static int WriteWide(ReadOnlySpan<byte> text, Span<byte> symbols, SymbolMap map)
    {
        int done = 0;
        if (Vector128.IsHardwareAccelerated)
        {
            byte invalid = map.SymbolOf(Utf8Automaton.Invalid);
            fixed (byte* first = text, output = symbols, table = map.Known)
            {
                while (done + ByteBlock <= text.Length && WriteBlock(first + done, output + done, table, invalid) is > 0 and int length)
                    done += length;
            }
        }

        // One by one: the end of the text, or a block that was not for the vectors.
        for (int end = Math.Min(done + ByteBlock, text.Length), width; done < end; done += width)
        {
            symbols[done] = map.SymbolOf(Characters.Read(text, done, out width));
            for (int later = 1; later < width; later++)
                symbols[done + later] = SymbolMap.Padding;
        }

        return done;
    }

    /// <summary>
    /// Writes the whole characters of 64 bytes, and gives their length. It gives 0 if they are all ASCII, if one has four bytes,
    /// or if the continuation bytes are not where the lead bytes say.
    /// </summary>
    /// <remarks>
    /// For "aé中", or 61 C3 A9 E4 B8 AD, the masks read from the right: leads 001010, long leads 001000, continuations 110100.
    /// The last is the first shifted by one, together with the second shifted by two.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteBlock(byte* text, byte* output, byte* table, byte invalid)
    {
        ulong continuations = 0, leads = 0, longLeads = 0;
        var irregular = Vector128<sbyte>.Zero;
        for (int offset = 0; offset < ByteBlock; offset += Vector128<sbyte>.Count)
        {
            var bytes = Vector128.Load((sbyte*)text + offset);
            var isContinuation = Vector128.LessThan(bytes, Signed(0xC0));
            continuations |= (ulong)isContinuation.ExtractMostSignificantBits() << offset;
            leads |= (ulong)(bytes & Vector128.GreaterThan(bytes, Signed(0xBF))).ExtractMostSignificantBits() << offset;
            longLeads |= (ulong)(bytes & Vector128.GreaterThan(bytes, Signed(0xDF))).ExtractMostSignificantBits() << offset;
            irregular |= bytes & Vector128.GreaterThan(bytes, Signed(0xEF));
            Vector128.ConditionalSelect(isContinuation, Signed(SymbolMap.Padding), bytes).Store((sbyte*)output + offset);
        }

        const ulong Early = (1UL << LastLeads) - 1;
        leads &= Early;
        longLeads &= Early;
        ulong expected = (leads << 1) | (longLeads << 2);
        if (leads == 0 || irregular.ExtractMostSignificantBits() != 0 || (continuations & (Early | expected)) != expected)
            return 0;

        for (ulong rest = leads & ~longLeads; rest != 0; rest &= rest - 1)
        {
            nuint at = (nuint)ulong.TrailingZeroCount(rest);
            nuint character = ((nuint)text[at] << 6) + text[at + 1] - 0x3080;
            output[at] = character < 0x80 ? invalid : table[character];
        }

        for (ulong rest = longLeads; rest != 0; rest &= rest - 1)
        {
            nuint at = (nuint)ulong.TrailingZeroCount(rest);
            nuint character = ((((nuint)text[at] << 6) + text[at + 1]) << 6) + text[at + 2] - 0xE2080;
            output[at] = character < 0x800 ? invalid : table[character];
        }

        return LastLeads + BitOperations.PopCount(expected & ~Early);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<sbyte> Signed(byte value) => Vector128.Create(unchecked((sbyte)value));
}
