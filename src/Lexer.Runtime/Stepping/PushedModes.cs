using System.ComponentModel;
using Lexing.Text;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the modes to return to, stored inline so that a copy is independent.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public partial struct PushedModes
{
    private const int Capacity = 128;

    private Modes _modes;

    internal int Depth { get; private set; }

    internal static ErrorInfo Overflow(int offset) => new($"Modes are nested more than {Capacity} deep", offset);

    internal bool TryPush(int mode)
    {
        if (Depth == Capacity)
            return false;
        _modes[Depth++] = (ushort)mode;
        return true;
    }

    /// <summary>The mode before the last push, or the current one if nothing is pushed.</summary>
    internal int Pop(int current) => Depth > 0 ? _modes[--Depth] : current;

    internal readonly bool IsSameAs(in PushedModes other) => Depth == other.Depth && _modes.StartsAs(other._modes, Depth);
}
