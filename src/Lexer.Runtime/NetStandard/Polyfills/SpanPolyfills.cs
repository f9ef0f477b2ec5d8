using System.Runtime.InteropServices;

namespace Lexing;

/// <summary>Members for spans and arrays that the Polyfill package lacks.</summary>
internal static class SpanPolyfills
{
    extension(Array)
    {
        public static int MaxLength => 0x7FEFFFFF;

        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);
    }

    extension(MemoryMarshal)
    {
        public static ref T GetArrayDataReference<T>(T[] array) => ref MemoryMarshal.GetReference(array.AsSpan());
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];

    public static ReadOnlySpan<char> AsSpan(this string text, Range range) => text.AsSpan()[range];

    public static bool ContainsAny(this ReadOnlySpan<char> span, ReadOnlySpan<char> values) => span.IndexOfAny(values) >= 0;

    public static int IndexOfAnyExceptInRange(this ReadOnlySpan<byte> span, byte low, byte high)
    {
        int index = 0;
        while (index < span.Length && span[index] >= low && span[index] <= high)
            index++;
        return index < span.Length ? index : -1;
    }

    public static int Count<T>(this ReadOnlySpan<T> span, T value)
        where T : IEquatable<T>
    {
        int count = 0;
        for (; span.IndexOf(value) is >= 0 and int found; span = span[(found + 1)..])
            count++;
        return count;
    }

    public static int Count<T>(this ReadOnlySpan<T> span, ReadOnlySpan<T> value)
        where T : IEquatable<T>
    {
        int count = 0;
        for (; span.IndexOf(value) is >= 0 and int found; span = span[(found + value.Length)..])
            count++;
        return count;
    }
}
