using System.Runtime.CompilerServices;
using Lexing.CompilerServices;

namespace Lexing.Tests.Harness;

/// <summary>Reads a cursor's count of wasted steps, which is not public.</summary>
internal static class Waste<TUnit>
    where TUnit : struct
{
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_WastedSteps")]
    public static extern long Of(ref Cursor<TUnit> cursor);
}
