using System.ComponentModel;

// Lexers of release 0.1 ask these types for a shortcut before they run their own automaton. There never is one, so every token
// comes from that automaton.
#pragma warning disable CS1591, CS9113, CA1822 // The members exist only to be called, and use neither parameters nor state.

namespace Lexing.CompilerServices;

[EditorBrowsable(EditorBrowsableState.Never)]
public struct ChunkWindow
{
    public readonly int Remaining => 0;

    public readonly bool IsEmpty => true;

    public readonly int Start => 0;

    public int Index { readonly get => 0; set { } }

    public bool Load<TUnit>(scoped in Cursor<TUnit> cursor, ChunkClasses classes)
        where TUnit : struct => false;

    public readonly bool IsAt(int position) => false;

    public readonly void Get(nuint index, out nuint first, out nuint next) => first = next = 0;

    public void Take(out nuint first, out nuint next) => first = next = 0;

    public void Enter(int mode) { }

    public void Seek(int position) { }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChunkClasses(string word, string glue, string blank, char quote)
{
    public bool SkipsBlanks { init { } }

    public bool FoldsCase { init { } }

    public bool SplitsDigits { init { } }

    public bool JoinsReturns { init { } }

    public Func<int, bool>? WideLetters { init { } }
}

[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChunkTable(int[] byFirstSymbol, byte[] vetoesByNextSymbol, string keys, int[] byKey, KeyHash hash, int[] displacements)
{
    public int ByFirstSymbol(scoped in ChunkWindow window, nuint first) => 0;

    public int ByKey(scoped in ChunkWindow window, nuint first, nuint next, int otherwise, KeyHash hash) => otherwise;

    public int VetoesOf(scoped in ChunkWindow window, nuint next) => 0;
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct KeyHash(ulong multiplier, ulong highMultiplier, int bucketBits, int slotBits);
