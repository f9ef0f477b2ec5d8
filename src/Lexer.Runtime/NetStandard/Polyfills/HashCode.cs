namespace System;

/// <summary>The members of .NET's <c>HashCode</c> that the runtime uses.</summary>
internal static class HashCode
{
    public static int Combine<T1, T2>(T1 first, T2 second) => (first, second).GetHashCode();

    public static int Combine<T1, T2, T3, T4>(T1 first, T2 second, T3 third, T4 fourth) => (first, second, third, fourth).GetHashCode();
}
