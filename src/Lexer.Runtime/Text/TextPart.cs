namespace Lexing.Text;

/// <summary>Where the span at hand lies in a stream or a document, so that a callback sees offsets in the whole input.</summary>
internal class TextPart
{
    /// <summary>The position in the whole input of the span's first character.</summary>
    public long Offset { get; set; }

    /// <summary>Whether a callback has asked for an offset, which makes its token depend on the length of all before it.</summary>
    public bool WasOffsetAsked { get; private set; }

    /// <exception cref="OverflowException">The position is past <see cref="int.MaxValue"/>.</exception>
    public int InWholeInput(int offset)
    {
        WasOffsetAsked = true;
        long position = Offset + offset;
        return position <= int.MaxValue
            ? (int)position
            : throw new OverflowException($"The token starts at {position}, which a callback's Start cannot hold. Use the reader's Start.");
    }
}
