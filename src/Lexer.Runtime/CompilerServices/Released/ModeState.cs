using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Lexing.CompilerServices;

/// <summary>For lexers of release 0.1 only: the current mode and those to return to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Generated code needs no operators.")]
public struct ModeState : IEquatable<ModeState>
{
    private PushedModes _outer;

    /// <summary>The current mode.</summary>
    public int Current { get; set; }

    /// <summary>Enters a mode, from which a pop leads to another. Where the stack is full, it records an error and returns false.</summary>
    public bool TryPush<TUnit>(int mode, int outer, ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (!_outer.TryPush(outer))
            return cursor.Reject(PushedModes.Overflow(cursor.Start));
        Current = mode;
        return true;
    }

    /// <summary>Returns to the mode before the last push, if there was one.</summary>
    public void Pop() => Current = _outer.Pop(Current);

    /// <inheritdoc/>
    public readonly bool Equals(ModeState other) => Current == other.Current && _outer.IsSameAs(other._outer);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is ModeState other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => HashCode.Combine(Current, _outer.Depth);
}
