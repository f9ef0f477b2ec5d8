namespace Lexing.Inputs;

/// <summary>The kinds that a parser has tried at one token, as an immutable list that a mark can keep.</summary>
/// <remarks>
/// A parser tries the same few sequences again and again, such as '*', '/', '+' after each operand. So each list remembers the longer
/// ones that were made from it, and adding a kind soon allocates nothing.
/// </remarks>
internal sealed class TriedKinds<TKind>
{
    private readonly TriedKinds<TKind>? _shorter, _sibling;
    private readonly TKind _last = default!;
    private TriedKinds<TKind>? _longer;

    /// <summary>The empty list.</summary>
    public TriedKinds()
    {
    }

    private TriedKinds(TriedKinds<TKind> shorter, TKind last) => (_shorter, _sibling, _last) = (shorter, shorter._longer, last);

    public TriedKinds<TKind> With(TKind kind)
    {
        for (var longer = _longer; longer is not null; longer = longer._sibling)
        {
            if (longer.EndsWith(kind))
                return longer;
        }

        for (var list = this; list._shorter is not null; list = list._shorter)
        {
            if (list.EndsWith(kind))
                return this;
        }

        return _longer = new(this, kind);
    }

    /// <summary>The kinds in the order of trying.</summary>
    public IEnumerable<TKind> InOrder()
    {
        var kinds = new Stack<TKind>();
        for (var list = this; list._shorter is not null; list = list._shorter)
            kinds.Push(list._last);
        return kinds;
    }

    private bool EndsWith(TKind kind) => EqualityComparer<TKind>.Default.Equals(_last, kind);
}
