using System.Diagnostics.CodeAnalysis;
using Lexing.Inputs;

namespace Lexing;

/// <summary>A place of a <see cref="TokenCursor{TKind}"/>, with its mode. It needs no release, and can be used again.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[SuppressMessage("Performance", "CA1815", Justification = "A mark is only handed back to its cursor.")]
public readonly struct CursorMark<TKind>
{
    internal CursorMark(object cursor, BufferPlace<TKind> place, TriedKinds<TKind> tried) =>
        (Cursor, Place, Tried) = (cursor, place, tried);

    internal object Cursor { get; }

    internal BufferPlace<TKind> Place { get; }

    internal TriedKinds<TKind> Tried { get; }
}
