using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Lexing.Core.Automata;
using Lexing.Text;

namespace Lexing.Matching;

/// <summary>Writes a text as symbols, one for each unit. It is the only part of the lanes that reads the text.</summary>
internal static unsafe class Transcriber
{
    private const int CharBlock = 16, ByteBlock = 64;

    /// <summary>A character of up to four bytes that starts before this offset ends within its block.</summary>
    private const int LastLeads = ByteBlock - 3;

    /// <param name="text">In UTF-8, whole characters.</param>
    /// <param name="symbols">As long as the text.</param>
    /// <param name="map">The grammar's symbols.</param>
    public static void Write<TUnit>(ReadOnlySpan<TUnit> text, Span<byte> symbols, SymbolMap map)
        where TUnit : struct
    {
        int ascii = CopyAscii(text, symbols);
        if (ascii == text.Length)
            return;

        for (int done = ascii; done < text.Length; done += CopyAscii(text[done..], symbols[done..]))
        {
            done += typeof(TUnit) == typeof(char)
                ? WriteWide(Characters.AsChars(text[done..]), symbols[done..], map.Known)
                : WriteWide(Characters.AsBytes(text[done..]), symbols[done..], map);
        }

        for (int at = ascii; symbols[at..].IndexOf(SymbolMap.Unknown) is >= 0 and int found; at++)
        {
            at += found;
            symbols[at] = map.SymbolOf(Characters.Read(text, at, out _));
        }
    }

    /// <summary>Copies the ASCII that a text starts with, and gives its length.</summary>
    private static int CopyAscii<TUnit>(ReadOnlySpan<TUnit> text, Span<byte> symbols)
        where TUnit : struct
    {
        if (typeof(TUnit) == typeof(char))
        {
            Ascii.FromUtf16(Characters.AsChars(text), symbols, out int written);
            return written;
        }

        var bytes = Characters.AsBytes(text);
        int length = Ascii.IsValid(bytes) ? bytes.Length : bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
        bytes[..length].CopyTo(symbols);
        return length;
    }

    /// <summary>Looks characters up until ASCII has come back for a while, and says how many.</summary>
    private static int WriteWide(ReadOnlySpan<char> text, Span<byte> symbols, byte[] known)
    {
        fixed (char* first = text)
        fixed (byte* output = symbols, table = known)
        {
            nint done = 0;
            for (int asciiBlocks = 0; done + CharBlock <= text.Length; done += CharBlock)
            {
                ulong seen = LookUpFour(first + done, output + done, table)
                    | LookUpFour(first + done + 4, output + done + 4, table)
                    | LookUpFour(first + done + 8, output + done + 8, table)
                    | LookUpFour(first + done + 12, output + done + 12, table);
                asciiBlocks = (asciiBlocks + 1) * Unsafe.BitCast<bool, byte>((seen & 0xFF80_FF80_FF80_FF80) == 0);
                if (asciiBlocks == 4)
                    return (int)done + CharBlock;
            }

            for (; done < text.Length; done++)
                output[done] = table[first[done]];
            return text.Length;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LookUpFour(char* text, byte* output, byte* table)
    {
        output[0] = table[(nuint)text[0]];
        output[1] = table[(nuint)text[1]];
        output[2] = table[(nuint)text[2]];
        output[3] = table[(nuint)text[3]];
        return Unsafe.ReadUnaligned<ulong>(text);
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
