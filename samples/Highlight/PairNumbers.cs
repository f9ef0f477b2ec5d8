using Languages.Highlighting;

namespace Highlight;

/// <summary>Gives two partners the same number. Each closer has its own stack, so a stray bracket of another kind does no harm.</summary>
internal sealed class PairNumbers
{
    private readonly List<Style> _closers = [];
    private readonly List<Stack<int>> _open = [];
    private int _last;

    /// <summary>The number of the next opener or closer in the text, or 0 if it closes nothing.</summary>
    public int Next(Style style)
    {
        // A language has only a few pairs, so a linear search beats a dictionary.
        int index = 0;
        while (index < _closers.Count && _closers[index] != style.Closer)
            index++;
        if (index == _closers.Count)
        {
            _closers.Add(style.Closer!);
            _open.Add([]);
        }

        if (style == style.Closer)
            return _open[index].TryPop(out int number) ? number : 0;
        _open[index].Push(++_last);
        return _last;
    }
}
