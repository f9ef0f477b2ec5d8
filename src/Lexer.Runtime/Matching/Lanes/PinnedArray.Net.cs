using System.Diagnostics.CodeAnalysis;

namespace Lexing.Matching;

/// <summary>Makes arrays that stay at one address for as long as their owner lives.</summary>
[SuppressMessage("Style", "IDE0060", Justification = "Only a runtime without a pinned heap needs to know the owner.")]
internal static class PinnedArray
{
    public static T[] Zeroed<T>(object owner, int length) => GC.AllocateArray<T>(length, pinned: true);

    public static T[] Uninitialized<T>(object owner, int length) => GC.AllocateUninitializedArray<T>(length, pinned: true);
}
