using System.Buffers;

namespace Lexing.Matching;

/// <summary>A stack that grows into arrays from the shared pool, so that one long token neither allocates nor pins memory.</summary>
internal sealed class PooledStack<T>
    where T : struct
{
    private readonly T[] _own = new T[256];
    private T[] _items;

    public PooledStack() => _items = _own;

    /// <summary>Lowering it drops the items above.</summary>
    public int Count { get; set; }

    public ref T this[int index] => ref _items[index];

    public void Push(T item)
    {
        if (Count == _items.Length)
            MoveTo(ArrayPool<T>.Shared.Rent(2 * Count));
        _items[Count++] = item;
    }

    public T Pop() => _items[--Count];

    /// <summary>Empties the stack, and returns what it has rented.</summary>
    public void Clear()
    {
        Count = 0;
        if (_items != _own)
            MoveTo(_own);
    }

    private void MoveTo(T[] items)
    {
        _items.AsSpan(0, Count).CopyTo(items);
        if (_items != _own)
            ArrayPool<T>.Shared.Return(_items);
        _items = items;
    }
}
