using System.Numerics;

namespace Lexing;

/// <summary>Members for numbers that the Polyfill package lacks.</summary>
internal static class NumberPolyfills
{
    extension(BitOperations)
    {
        /// <summary>Adds up the bits in pairs, then in fours and in bytes. The multiplication sums the bytes into the top one.</summary>
        public static int PopCount(ulong value)
        {
            ulong pairs = value - ((value >> 1) & 0x5555555555555555);
            ulong fours = (pairs & 0x3333333333333333) + ((pairs >> 2) & 0x3333333333333333);
            ulong bytes = (fours + (fours >> 4)) & 0x0F0F0F0F0F0F0F0F;
            return (int)((bytes * 0x0101010101010101) >> 56);
        }

        public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));

        public static int LeadingZeroCount(ulong value)
        {
            // Sets every bit below the highest one.
            for (int shift = 1; shift < 64; shift *= 2)
                value |= value >> shift;
            return PopCount(~value);
        }
    }

    extension(int)
    {
        public static int CreateSaturating(long value) => (int)Math.Clamp(value, int.MinValue, int.MaxValue);
    }
}

/// <summary>A class of its own, because one class cannot give two types a method with the same signature.</summary>
internal static class UInt64Polyfills
{
    extension(ulong)
    {
        public static ulong TrailingZeroCount(ulong value) => (ulong)BitOperations.TrailingZeroCount(value);
    }
}
