using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the current mode and those to return to, stored inline so that a copy is independent.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Generated code needs no operators.")]
public struct ModeState : IEquatable<ModeState>
{
    private const int Capacity = 128;

    private Levels _outer;
    private int _depth;

    /// <summary>The current mode.</summary>
    public int Current { get; set; }

    /// <summary>Enters a mode, from which a pop leads to another. Where the stack is full, it records a fault at the current token and returns false.</summary>
    public bool TryPush<TUnit>(int mode, int outer, ref Cursor<TUnit> cursor)
        where TUnit : struct
    {
        if (_depth == Capacity)
            return cursor.Reject(new Text.Fault($"Modes are nested more than {Capacity} deep", cursor.Start));
        _outer[_depth++] = (ushort)outer;
        Current = mode;
        return true;
    }

    /// <summary>Returns to the mode before the last push, if there was one.</summary>
    public void Pop()
    {
        if (_depth > 0)
            Current = _outer[--_depth];
    }

    /// <inheritdoc/>
    public readonly bool Equals(ModeState other) => Current == other.Current && _outer[.._depth].SequenceEqual(other._outer[..other._depth]);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is ModeState other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => HashCode.Combine(Current, _depth);

    [InlineArray(Capacity)]
    private struct Levels
    {
        private ushort _first;
    }
}
