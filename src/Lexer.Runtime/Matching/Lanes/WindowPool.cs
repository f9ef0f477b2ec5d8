namespace Lexing.Matching;

/// <summary>
/// A thread's windows, which its lexers fill in rotation. A window is too large to be part of a lexer, whose copy must be a
/// cheap checkpoint. So a lexer only borrows one, and may find that another has taken it since.
/// </summary>
internal sealed class WindowPool
{
    private const int MaxWindows = 16;

    [ThreadStatic]
    private static WindowPool? t_ofThread;

    private readonly List<TokenWindow> _windows;
    private int _next;
    private long _lastStamp;

    /// <summary>With two windows, a copy that peeks into the next one leaves its original the last.</summary>
    private WindowPool() => _windows = [new(this), new(this)];

    public static WindowPool OfThread => t_ofThread ??= new();

    public WindowFiller Filler { get; } = new();

    public bool IsOfThread => this == t_ofThread;

    /// <summary>The window that was filled longest ago, with a new stamp.</summary>
    public TokenWindow Take()
    {
        var window = _windows[_next];
        _next = _next + 1 < _windows.Count ? _next + 1 : 0;
        window.Stamp = ++_lastStamp;
        return window;
    }

    /// <summary>The newest window of a text whose list goes on past a position. A copy of the lexer may have filled it.</summary>
    public TokenWindow? Find(long textId, int position)
    {
        TokenWindow? found = null;
        foreach (var window in _windows)
        {
            bool holdsPosition = window.TextId == textId && (uint)(position - window.Start) < window[window.Last].Start;
            if (holdsPosition && window.Stamp > (found?.Stamp ?? 0))
                found = window;
        }

        return found;
    }

    /// <summary>Adds a window, because a lexer has lost one that it still needed.</summary>
    public void Grow()
    {
        if (_windows.Count < MaxWindows)
            _windows.Insert(_next, new(this));
    }
}
