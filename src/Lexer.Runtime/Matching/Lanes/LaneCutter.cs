using Lexing.Text;

namespace Lexing.Matching;

/// <summary>
/// Picks where a lane starts, and guesses the mode of a token that starts there. A wrong guess costs time, never a token.
/// </summary>
internal struct LaneCutter
{
    /// <summary>How far past the even division a lane may start.</summary>
    public const int MaxShift = 256;

    private const int MaxVotes = 4;

    /// <summary>The mode in which most lines start, by Boyer and Moore's majority vote.</summary>
    private short _lineMode, _votes;

    /// <summary>The start of the character that holds a position.</summary>
    public static int CharacterStart<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : struct => typeof(TUnit) == typeof(byte) ? Characters.StartOfCharacter(Characters.AsBytes(text), position) : position;

    /// <summary>
    /// A token usually starts after a line end. Without one near, a place that looks like a known token start is the next best:
    /// if the window starts between the two characters of <c>,"</c> in minified JSON, then so will the lane.
    /// </summary>
    /// <param name="text">The whole text.</param>
    /// <param name="from">The even division.</param>
    /// <param name="shift">How far to look from there.</param>
    /// <param name="known">Where a token is known to start, and its mode.</param>
    public readonly (int Position, int Mode) Cut<TUnit>(ReadOnlySpan<TUnit> text, int from, int shift, (int Position, int Mode) known)
        where TUnit : struct
    {
        var near = text.Slice(from, shift);
        int lineFeed = typeof(TUnit) == typeof(char)
            ? Characters.AsChars(near).IndexOf('\n')
            : Characters.AsBytes(near).IndexOf((byte)'\n');
        if (lineFeed >= 0)
            return (from + lineFeed + 1, _lineMode);

        int lookalike = known.Position > 0 ? IndexOf(near, text.Slice(known.Position - 1, 2)) : -1;
        return (CharacterStart(text, from + lookalike + 1), known.Mode);
    }

    /// <summary>Learns the true mode at the start of a line.</summary>
    public void NoteLineStart(int mode)
    {
        if (_votes == 0)
            _lineMode = (short)mode;
        _votes = (short)(mode == _lineMode ? Math.Min(_votes + 1, MaxVotes) : _votes - 1);
    }

    private static int IndexOf<TUnit>(ReadOnlySpan<TUnit> text, ReadOnlySpan<TUnit> pair)
        where TUnit : struct => typeof(TUnit) == typeof(char)
            ? Characters.AsChars(text).IndexOf(Characters.AsChars(pair))
            : Characters.AsBytes(text).IndexOf(Characters.AsBytes(pair));
}
