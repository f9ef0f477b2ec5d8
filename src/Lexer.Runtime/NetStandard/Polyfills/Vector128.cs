namespace System.Runtime.Intrinsics;

/// <summary>
/// As on a processor without vectors: the runtime asks <see cref="IsHardwareAccelerated"/> first, and calls nothing else.
/// </summary>
internal static unsafe class Vector128
{
    public static bool IsHardwareAccelerated => false;

    public static Vector128<T> Create<T>(T value) => throw new PlatformNotSupportedException();

    public static Vector128<T> Load<T>(T* source)
        where T : unmanaged => throw new PlatformNotSupportedException();

    public static Vector128<T> LoadUnsafe<T>(ref T source, nuint offset = 0) => throw new PlatformNotSupportedException();

    public static void Store<T>(this Vector128<T> vector, T* destination)
        where T : unmanaged => throw new PlatformNotSupportedException();

    public static Vector128<T> Equals<T>(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();

    public static Vector128<T> LessThan<T>(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();

    public static Vector128<T> GreaterThan<T>(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();

    public static Vector128<T> Min<T>(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();

    public static Vector128<byte> Narrow(Vector128<ushort> lower, Vector128<ushort> upper) => throw new PlatformNotSupportedException();

    public static Vector128<T> ConditionalSelect<T>(Vector128<T> condition, Vector128<T> left, Vector128<T> right) =>
        throw new PlatformNotSupportedException();

    public static uint ExtractMostSignificantBits<T>(this Vector128<T> vector) => throw new PlatformNotSupportedException();
}

internal readonly struct Vector128<T>
{
    public static int Count => throw new PlatformNotSupportedException();

    public static Vector128<T> Zero => throw new PlatformNotSupportedException();

    public static Vector128<T> operator &(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();

    public static Vector128<T> operator |(Vector128<T> left, Vector128<T> right) => throw new PlatformNotSupportedException();
}
