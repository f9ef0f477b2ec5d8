using Lexing.Stepping;

namespace Lexing.CompilerServices;

// Fixed buffers stand in for inline arrays. The indexers check no bounds: their callers keep the depth within the capacity.
public partial struct PushedModes
{
    private unsafe struct Modes
    {
        private fixed ushort _items[Capacity];

        public ushort this[int index]
        {
            readonly get => _items[index];
            set => _items[index] = value;
        }

        public readonly bool StartsAs(in Modes other, int length)
        {
            fixed (ushort* these = _items, those = other._items)
                return new Span<ushort>(these, length).SequenceEqual(new Span<ushort>(those, length));
        }
    }
}

public partial struct Layout
{
    private unsafe struct Levels
    {
        private fixed ushort _widths[Capacity], _characters[Capacity];

        public Indentation this[int index]
        {
            readonly get => new(_widths[index], _characters[index]);
            set => (_widths[index], _characters[index]) = value;
        }

        public readonly bool StartsAs(in Levels other, int length)
        {
            int alike = 0;
            while (alike < length && this[alike] == other[alike])
                alike++;
            return alike == length;
        }
    }
}
