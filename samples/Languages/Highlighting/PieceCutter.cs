using System.Runtime.CompilerServices;

namespace Languages.Highlighting;

/// <summary>Cuts a text into pieces from left to right, with no gap or overlap, and never inside a surrogate pair.</summary>
internal ref struct PieceCutter(ReadOnlySpan<char> text, Action<Piece> take)
{
    public readonly ReadOnlySpan<char> Text = text;

    /// <summary>Where the last piece ended.</summary>
    public int Position { get; private set; }

    /// <summary>Makes a piece of the text between the last piece and an offset, if there is any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CutAt(int end, Style style)
    {
        if (end <= Position)
            return;

        // A pattern such as \\. takes only the first half of a pair, and neither half can be printed alone.
        if (end < Text.Length && char.IsLowSurrogate(Text[end]) && char.IsHighSurrogate(Text[end - 1]))
            end++;
        take(new(Position, end - Position, style));
        Position = end;
    }
}
