using System.Runtime.CompilerServices;

namespace Lexing.Text;

/// <summary>
/// Remembers the last places whose line was asked for, so that the next question counts only from the nearest of them.
/// It lives outside the lexer: copies and lexemes share it, and a lexer that is never asked pays nothing.
/// </summary>
/// <remarks>A text is known by an id, which a new lexer draws and its copies keep.</remarks>
internal sealed class LineCache(int capacity)
{
    /// <summary>Counting this far costs less than looking for a better place to count from.</summary>
    private const int Near = 1024;

    private const int PlacesPerThread = 32;
    private const long IdsPerDraw = 1 << 20;

    [ThreadStatic]
    private static LineCache? t_ofThread;

    private static long s_idsDrawn;

    private readonly Entry[] _parked = new Entry[capacity];
    private Entry _current;
    private int _parkedCount, _nextVictim;
    private long _lastId;

    public static LineCache OfThread
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => t_ofThread ??= new(PlacesPerThread);
    }

    /// <summary>For a part of a stream, the earliest place whose line is known. Otherwise lines count from the start of the text.</summary>
    public LineCounter? FirstKnown { get; set; }

    /// <summary>Whether anyone has asked for a line or a column. An error message does not count.</summary>
    public bool WasAsked { get; private set; }

    /// <summary>An id that no other text has, on any thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long NewTextId()
    {
        if (_lastId % IdsPerDraw == 0)
            _lastId = Interlocked.Add(ref s_idsDrawn, IdsPerDraw);
        return ++_lastId;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LineOf<TUnit>(long textId, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        if (textId != _current.TextId || !_current.Counter.Holds(offset))
            MoveTo(textId, text, offset);
        return _current.Counter.LineOf(offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf<TUnit>(long textId, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        if (textId != _current.TextId || !_current.Counter.Holds(offset))
            MoveTo(textId, text, offset);
        return _current.Counter.ColumnOf(offset);
    }

    /// <summary>The line and column for an error message.</summary>
    public Place PlaceOf<TUnit>(long textId, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        bool wasAsked = WasAsked;
        var place = new Place(offset, LineOf(textId, text, offset), ColumnOf(textId, text, offset));

        // Only MoveTo sets WasAsked. Forget the place, or a callback that asks about it next would be answered without being noticed.
        if (!wasAsked && FirstKnown is not null)
            _current = default;
        WasAsked = wasAsked;
        return place;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveTo<TUnit>(long textId, ReadOnlySpan<TUnit> text, int offset)
        where TUnit : struct
    {
        WasAsked = true;
        if (_current.DistanceTo(textId, offset) > Near)
            SwitchToNearest(new(textId, FirstOf(text)), offset);

        if (offset < _current.Counter.From)
            _current.Counter = _current.Counter.Back(text, offset, FirstOf(text));
        else if (!_current.Counter.Holds(offset))
            LineCounter.Advance(ref _current.Counter, text, offset);
    }

    private LineCounter FirstOf<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : struct => FirstKnown ?? LineCounter.StartingAt(Characters.Origin(text));

    private void SwitchToNearest(Entry first, int offset)
    {
        long textId = first.TextId;
        var nearest = _current.DistanceTo(textId, offset) < first.DistanceTo(textId, offset) ? _current : first;
        for (int i = 0; i < _parkedCount && nearest.DistanceTo(textId, offset) > Near; i++)
        {
            int distance = _parked[i].DistanceTo(textId, offset);
            if (distance <= Near)
            {
                (_current, _parked[i]) = (_parked[i], _current);
                return;
            }

            if (distance < nearest.DistanceTo(textId, offset))
                nearest = _parked[i];
        }

        // The place that we count from stays known too, since whoever asked about it may ask again.
        if (_current.Counter.From > Near)
        {
            _parked[_nextVictim++] = _current;
            _parkedCount = Math.Max(_parkedCount, _nextVictim);
            _nextVictim %= _parked.Length;
        }

        _current = nearest;
    }

    private struct Entry(long textId, LineCounter counter)
    {
        public readonly long TextId = textId;
        public LineCounter Counter = counter;

        public readonly int DistanceTo(long textId, int offset) => textId == TextId ? Math.Abs(offset - Counter.From) : int.MaxValue;
    }
}
