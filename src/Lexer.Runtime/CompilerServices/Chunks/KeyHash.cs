using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the top bits of a key's halves times two multipliers pick a bucket, and those below them a slot.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly struct KeyHash(ulong multiplier, ulong highMultiplier, int bucketBits, int slotBits)
{
    internal readonly ulong Multiplier = multiplier, HighMultiplier = highMultiplier;
    internal readonly int BucketBits = bucketBits, SlotBits = slotBits;
}
