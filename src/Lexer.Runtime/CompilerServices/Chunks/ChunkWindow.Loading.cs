using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

// Cutting a window, a block at a time. Blocks overlap by one unit, so that a mask can see the unit before.
// What it cannot see is carried over: whether that unit is within quotes, or within the digits that start a word.
public partial struct ChunkWindow
{
    private const int Stride = Block.Size - 1, LastBlock = 3 * Stride, EnoughChunks = 64;

    /// <summary>Cuts the text from a cursor's end on, and says whether that gave a whole chunk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Load<TUnit>(scoped in Cursor<TUnit> cursor, ChunkClasses classes)
        where TUnit : struct => Block.IsSupported && (_finalChunk == 0 || cursor.End < _finalChunk) && Cut(cursor.Source, cursor.End, classes);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Cut<TUnit>(ReadOnlySpan<TUnit> text, int position, ChunkClasses classes)
        where TUnit : struct
    {
        text = text[position..];
        _start = position;
        nuint firstCount = 1, nextCount = 1;
        ulong carry = 0, fresh = ulong.MaxValue;
        for (int offset = 0, last = Math.Max(text.Length - Block.Size, 0); ;)
        {
            var block = Block.Read(text, offset, classes, ref Unsafe.Add(ref _symbols.First, offset));
            ulong sound = text.Length < Block.Size ? (1UL << text.Length) - 1 : ulong.MaxValue, carried = 0;
            if (block.Wide != 0 && classes.WideLetters is not null)
            {
                ulong letters = FindWideLetters(text, offset, block.Wide, classes);
                if (classes.Quote == 0)
                    block.Word |= letters;
                else
                    block.Glue |= block.Wide & ~letters;
            }

            ulong inner = (block.Word & (block.Word << 1)) | (block.Blank & (block.Blank << 1)), skipped = classes.SkipsBlanks ? block.Blank : 0;
            if (classes.Quote != 0)
            {
                ulong quoted = (ParityOf(block.Special) << 1) ^ (0 - carry), stops = block.Glue & quoted & sound;
                (inner, skipped, carried) = (inner | quoted, skipped & ~quoted, quoted);
                if (stops != 0)
                {
                    // What follows may be cut wrongly, so the window ends here, as if the text did not.
                    (sound, last) = ((stops - 1) & ~stops, -1);
                }
            }
            else
            {
                inner |= (block.Glue & (block.Glue << 1)) | (classes.JoinsReturns ? block.Returns << 1 : 0);
                if (classes.SplitsDigits)
                {
                    // The sum carries through the digits at the start of a word, to the unit after them.
                    ulong sum = block.Special + ((block.Special & ~inner & (offset == 0 ? ulong.MaxValue : ulong.MaxValue << 1)) | carry);
                    (inner, carried) = (inner & ~(sum & ~block.Special), block.Special & ~sum);
                }
            }

            ulong outside = skipped | ~inner, firsts = outside & ~skipped & fresh, nexts = (~skipped << 1) & outside & fresh & sound;
            BitLists.Write(firsts, ref Unsafe.Add(ref _firsts.First, firstCount), nexts, ref Unsafe.Add(ref _nexts.First, nextCount), offset);
            firstCount += (nuint)BitOperations.PopCount(firsts);
            nextCount += (nuint)BitOperations.PopCount(nexts);
            if (offset == last)
                _finalChunk = position + Unsafe.Add(ref _nexts.First, nextCount - 1);
            if (offset >= last || offset == LastBlock || firstCount > EnoughChunks)
                break;

            // The last block of a text overlaps more.
            int step = Math.Min(Stride, last - offset);
            (offset, carry, fresh) = (offset + step, (carried >> step) & 1, ulong.MaxValue << (Block.Size - step));
        }

        (_index, _count) = (1, (int)nextCount);
        return nextCount > 1;
    }

    /// <summary>A bit wherever an odd number of bits lie at or below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ParityOf(ulong bits)
    {
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }
}
