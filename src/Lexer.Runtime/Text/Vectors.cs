using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: whether the process has lexed enough for vector code to pay. Loading its types and compiling
/// it takes longer than a short run spends lexing.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Vectors
{
    private const int Threshold = 8192;

    /// <summary>Threads may lose each other's counts, which only puts the moment off.</summary>
    private static int s_unitsSeen;

    /// <summary>Once true, it stays so but for such a race. The tokens are the same either way.</summary>
    public static bool Pay { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => s_unitsSeen >= Threshold; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Note(int units)
    {
        if (s_unitsSeen < Threshold)
            s_unitsSeen += units < Threshold ? units : Threshold;
    }
}
