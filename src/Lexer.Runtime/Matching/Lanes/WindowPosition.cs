using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>A lexer's place in a borrowed <see cref="TokenWindow"/>, and its policy for filling the next one.</summary>
/// <remarks>
/// A lexer is "in step" where the lanes began a token at its position and in its mode. A window is at most a fixed multiple of
/// the text that the last one served, so the text walked in vain stays in proportion to the text lexed.
/// </remarks>
internal struct WindowPosition
{
    /// <summary>Less text than this goes to the ordinary step.</summary>
    public const int MinLength = 24;

    private const int FirstLength = 64, Growth = 8;

    /// <summary>A lexer that has read the first window of its text will probably read it all.</summary>
    private const int FirstGrowth = 64;

    /// <summary>The rest of a text is taken along if it is no longer than this.</summary>
    private const int ShortRest = 192;

    /// <summary>How far a lexer goes by ordinary steps, in the hope of getting back in step, before it fills a new window.</summary>
    private const int Patience = 128;

    public TokenWindow? Window;

    /// <summary>
    /// The window's stamp while its tokens may be handed out with no step. It is negated where the lexer is in step but its next
    /// token needs the step, and it is 0 where the lexer may be out of step.
    /// </summary>
    public long ReadyStamp;

    /// <summary>The index of the next token.</summary>
    public nint Next;

    /// <summary>Where the window starts in the text. Without one, where the lexer started or lost its last.</summary>
    public int Start;

    private long _stamp;
    private int _lastInStep;
    private LaneCutter _cutter;

    /// <summary>Whether the token at <see cref="Next"/> is known to be the lexer's next one.</summary>
    public readonly bool IsInStep
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ReadyStamp != 0 && Window is { } window && window.Stamp == _stamp;
    }

    /// <summary>Sets up a default value, so that its first window is due at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int start)
    {
        Start = start;
        _lastInStep = start - Patience;
    }

    /// <summary>Sends the next token through the step, because the lexer's position or mode may have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pause() => ReadyStamp = 0;

    /// <summary>Goes back to the list after a step, if the lexer is in step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resume(LaneTable table, int position, int mode, bool nextNeedsStep)
    {
        if (Seek(table, position, mode))
            ReadyStamp = nextNeedsStep ? -_stamp : _stamp;
    }

    /// <summary>The same after a step that gave the next token just as it is listed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(bool nextNeedsStep)
    {
        Next++;
        ReadyStamp = nextNeedsStep ? -_stamp : _stamp;
    }

    /// <summary>A reader or a document may go on on another thread, where its window is not safe to read.</summary>
    public void LeaveOtherThread()
    {
        if (Window is { Pool.IsOfThread: false })
            Window = null;
    }

    /// <summary>Whether the lexer is in step with a list that goes on past its position. The token is then at <see cref="Next"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasListed(LaneTable table, int position, int mode, out bool isAtEndOfList)
    {
        isAtEndOfList = false;
        if (!Seek(table, position, mode))
            return false;
        _lastInStep = position;
        isAtEndOfList = position - Start == Window![Window.Last].Start;
        return !isAtEndOfList;
    }

    /// <summary>Borrows another window for a lexer that has no listed token, if that is due. Says whether it now has one.</summary>
    /// <param name="table">The grammar's table.</param>
    /// <param name="rest">All that a window may cover, from the lexer's position on.</param>
    /// <param name="textId">The id of the text.</param>
    /// <param name="isAtEndOfList">Whether the lexer has used up its window.</param>
    public bool TryMoveOn<TUnit>(LaneTable table, in WindowRequest<TUnit> rest, long textId, bool isAtEndOfList)
        where TUnit : struct
    {
        int position = rest.Start;
        if (Window is { } lost && lost.Stamp != _stamp)
        {
            lost.Pool.Grow();
            Window = null;
            Start = _lastInStep = position;
            return TryShare(lost.Pool, table, textId, position, rest.Mode);
        }

        // A token that fills a whole window would fill the next one too.
        int served = position - Start;
        bool isDue = isAtEndOfList ? served > 0 && !Window!.EndsText : position - _lastInStep >= Patience;
        if (!isDue || rest.End - position < MinLength)
            return false;

        var pool = WindowPool.OfThread;
        if (served > 0 && TryShare(pool, table, textId, position, rest.Mode))
            return true;

        int growth = !isAtEndOfList ? 1 : Start <= rest.Origin ? FirstGrowth : Growth;
        int wanted = Math.Min(served, TokenWindow.MaxLength) * growth;
        Fill(pool, table, rest, textId, Math.Max(wanted, FirstLength));
        return HasListed(table, position, rest.Mode, out _);
    }

    private void Fill<TUnit>(WindowPool pool, LaneTable table, in WindowRequest<TUnit> rest, long textId, int wanted)
        where TUnit : struct
    {
        int available = rest.End - rest.Start;
        int length = Math.Min(available - wanted <= ShortRest ? available : wanted, TokenWindow.MaxLength);
        int end = LaneCutter.CharacterStart(rest.Text, rest.Start + length);

        var window = pool.Take();
        window.TextId = textId;
        window.Start = rest.Start;
        window.EndsText = end == rest.Text.Length;
        var request = new WindowRequest<TUnit>(rest.Text, rest.Origin, rest.Start, end, rest.Mode, window.EndsText && rest.EndsInput);
        pool.Filler.Fill(window, table, request, ref _cutter);
        Borrow(window, next: 1);
    }

    private bool TryShare(WindowPool pool, LaneTable table, long textId, int position, int mode)
    {
        if (pool.Find(textId, position) is not { } shared || shared == Window)
            return false;
        Borrow(shared, shared.Search(position - shared.Start));
        return HasListed(table, position, mode, out _);
    }

    private void Borrow(TokenWindow window, int next)
    {
        Window = window;
        Start = window.Start;
        Next = next;
        _stamp = window.Stamp;
    }

    /// <summary>Moves to the first token that starts at or after a position, and says whether the lexer is in step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Seek(LaneTable table, int position, int mode)
    {
        if (Window is not { } window || window.Stamp != _stamp)
            return false;

        int offset = position - Start;
        nint next = Next;
        while (next < window.Last && window[next].Start < offset)
            next++;
        while (window[next - 1].Start >= offset && next > 1)
            next--;
        Next = next;

        // Only skipped tokens lie between two listed ones, so the end of the one before is as good a place as the next one's start.
        var outcomes = table.Outcomes;
        return (window[next - 1].End == offset && outcomes[window[next - 1].Code >> Outcome.FlagBits].ModeAfter == mode)
            || (window[next].Start == offset && outcomes[window[next].Code >> Outcome.FlagBits].ModeBefore == mode);
    }
}
