using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexing.Inputs;

/// <summary>
/// Compares the values of a field that a user added to a lexer. An inline array, or a struct that holds one, has no working
/// <c>Equals</c> unless its author wrote one, so it is compared bit by bit. That may tell equal values apart, which only lexes more.
/// </summary>
internal static class FieldComparer<T>
{
    private static bool s_comparesBits = typeof(T).IsDefined(typeof(InlineArrayAttribute), inherit: false);

    public static bool AreSame(in T left, in T right)
    {
        try
        {
            if (!s_comparesBits)
                return EqualityComparer<T>.Default.Equals(left, right);
        }
        catch (NotSupportedException) when (typeof(T).IsValueType)
        {
            s_comparesBits = true;
        }

        return BytesOf(left).SequenceEqual(BytesOf(right));
    }

    public static int HashOf(in T value)
    {
        try
        {
            if (!s_comparesBits)
                return value is null ? 0 : EqualityComparer<T>.Default.GetHashCode(value);
        }
        catch (NotSupportedException) when (typeof(T).IsValueType)
        {
            s_comparesBits = true;
        }

        // The garbage collector changes the bits of a reference when it moves the object.
        var hash = default(HashCode);
        if (!RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            hash.AddBytes(BytesOf(value));
        return hash.ToHashCode();
    }

    private static ReadOnlySpan<byte> BytesOf(in T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref Unsafe.AsRef(in value)), Unsafe.SizeOf<T>());
}
