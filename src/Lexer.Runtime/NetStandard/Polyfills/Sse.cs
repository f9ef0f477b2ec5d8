namespace System.Runtime.Intrinsics.X86;

/// <summary>As on a processor without SSE.</summary>
internal static unsafe class Sse
{
    public static bool IsSupported => false;

    public static void Prefetch1(void* address) => throw new PlatformNotSupportedException();
}
