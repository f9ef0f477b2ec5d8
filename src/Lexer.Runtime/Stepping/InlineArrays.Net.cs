using System.Runtime.CompilerServices;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

public partial struct PushedModes
{
    [InlineArray(Capacity)]
    private struct Modes
    {
        private ushort _first;

        public readonly bool StartsAs(in Modes other, int length) => this[..length].SequenceEqual(other[..length]);
    }
}

public partial struct Layout
{
    [InlineArray(Capacity)]
    private struct Levels
    {
        private Indentation _first;

        public readonly bool StartsAs(in Levels other, int length) => this[..length].SequenceEqual(other[..length]);
    }
}
