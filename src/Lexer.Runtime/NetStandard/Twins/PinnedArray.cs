using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexing.Matching;

/// <summary>Pins each array with a handle. The handle keeps its array alive, so it is freed once the owner has been collected.</summary>
internal static class PinnedArray
{
    private static readonly ConditionalWeakTable<object, List<Pin>> PinsByOwner = new();

    public static T[] Zeroed<T>(object owner, int length)
    {
        var array = new T[length];
        PinsByOwner.GetValue(owner, _ => []).Add(new(array));
        return array;
    }

    public static T[] Uninitialized<T>(object owner, int length) => Zeroed<T>(owner, length);

    private sealed class Pin(Array array)
    {
        private GCHandle _handle = GCHandle.Alloc(array, GCHandleType.Pinned);

        ~Pin()
        {
            if (_handle.IsAllocated)
                _handle.Free();
        }
    }
}
