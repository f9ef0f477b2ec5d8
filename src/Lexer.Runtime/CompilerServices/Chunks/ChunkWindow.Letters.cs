using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexing.Text;

namespace Lexing.CompilerServices;

// Characters beyond ASCII, which are looked up one by one.
public partial struct ChunkWindow
{
    /// <summary>Gives the mask of the letters among a block's units beyond ASCII, and marks the others as no letters.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong FindWideLetters<TUnit>(ReadOnlySpan<TUnit> text, int block, ulong wide, ChunkClasses classes)
        where TUnit : struct
    {
        byte[] known = classes.KnownLetters;
        ulong letters = wide;
        if (typeof(TUnit) == typeof(byte))
        {
            // A block may begin within a character.
            var bytes = Characters.AsBytes(text);
            int lead = block;
            while (lead > 0 && block - lead < 3 && bytes[lead] is >= 0x80 and < 0xC0)
                lead--;
            if (Characters.Read(bytes, lead) is ( >= 0x80 and int begun, int width) && lead + width > block && classes.IsWideLetter(begun))
                wide &= ulong.MaxValue << (lead + width - block);
        }

        ref var units = ref Unsafe.Add(ref MemoryMarshal.GetReference(text), block);
        while ((wide = PassKnownLetters(ref units, text.Length - block, wide, known)) != 0)
        {
            int offset = BitOperations.TrailingZeroCount(wide);
            var (character, width) = Characters.Read(text, block + offset);

            // What follows a first byte reads as invalid in its turn.
            if (!classes.IsWideLetter(character))
                (letters, width, _symbols[block + offset]) = (letters & ~(1UL << offset), 1, Block.WideSymbol);
            wide &= ~(((1UL << width) - 1) << offset);
        }

        return letters;
    }

    /// <summary>Clears the bits of a mask up to the first character that is not known to be a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PassKnownLetters<TUnit>(ref TUnit units, int length, ulong wide, byte[] letters)
    {
        ref byte known = ref MemoryMarshal.GetArrayDataReference(letters);
        while (wide != 0)
        {
            nuint offset = (nuint)ulong.TrailingZeroCount(wide);
            if (typeof(TUnit) == typeof(char))
            {
                if (Unsafe.Add(ref known, (nuint)Unsafe.Add(ref Unsafe.As<TUnit, char>(ref units), offset)) != 1)
                    break;
                wide &= wide - 1;
                continue;
            }

            // Neither ASCII nor a surrogate is ever known as a letter, which leaves one overlong form to rule out.
            uint bytes = (int)offset + 4 <= length ? Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref Unsafe.As<TUnit, byte>(ref units), offset)) : 0;
            if ((bytes & 0xC0E0) == 0x80C0 && Unsafe.Add(ref known, ((bytes & 0x1F) << 6) | ((bytes >> 8) & 0x3F)) == 1)
                wide &= ~(3UL << (int)offset);
            else if ((bytes & 0xC0C0F0) == 0x8080E0 && (((bytes & 0x0F) << 12) | ((bytes >> 2) & 0xFC0) | ((bytes >> 16) & 0x3F)) is >= 0x800 and var wider && Unsafe.Add(ref known, wider) == 1)
                wide &= ~(7UL << (int)offset);
            else
                break;
        }

        return wide;
    }
}
