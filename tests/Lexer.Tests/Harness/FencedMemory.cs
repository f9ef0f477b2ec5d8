using System.Runtime.InteropServices;

namespace Lexing.Tests.Harness;

/// <summary>Memory between two unreadable pages. A read outside it brings the test host down.</summary>
internal sealed unsafe partial class FencedMemory : IDisposable
{
    private const int Fence = 1 << 16, Size = 1 << 18;

    private readonly byte* start = (byte*)NativeMemory.AlignedAlloc(Fence + Size + Fence, Fence);

    public FencedMemory() => Protect(isReadable: false);

    public ReadOnlySpan<T> Place<T>(ReadOnlySpan<T> text, bool atEnd)
        where T : unmanaged
    {
        var inside = new Span<T>(start + Fence, Size / sizeof(T));
        var place = atEnd ? inside[^text.Length..] : inside[..text.Length];
        text.CopyTo(place);
        return place;
    }

    public void Dispose()
    {
        Protect(isReadable: true);
        NativeMemory.AlignedFree(start);
    }

    private void Protect(bool isReadable)
    {
        foreach (var page in new[] { (nint)start, (nint)start + Fence + Size })
        {
            Assert.True(OperatingSystem.IsWindows()
                ? VirtualProtect(page, Fence, isReadable ? 4 : 1, out _) != 0
                : mprotect(page, Fence, isReadable ? 3 : 0) == 0);
        }
    }

    [LibraryImport("libc")]
    private static partial int mprotect(nint address, nuint length, int protection);

    [LibraryImport("kernel32")]
    private static partial int VirtualProtect(nint address, nuint length, int protection, out int earlier);
}
