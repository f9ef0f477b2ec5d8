namespace System.Buffers;

/// <summary>A set to search for, one unit at a time.</summary>
internal sealed class SearchValues<T>(T[] values) : HashSet<T>(values);

internal static class SearchValues
{
    public static SearchValues<byte> Create(ReadOnlySpan<byte> values) => new(values.ToArray());

    public static SearchValues<char> Create(ReadOnlySpan<char> values) => new(values.ToArray());

    public static int IndexOfAnyExcept<T>(this ReadOnlySpan<T> span, SearchValues<T> values)
    {
        for (int index = 0; index < span.Length; index++)
        {
            if (!values.Contains(span[index]))
                return index;
        }

        return -1;
    }
}
