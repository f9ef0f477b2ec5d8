using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Lexing.Matching;

/// <summary>
/// The tokens of a stretch of text, listed ahead of need. Token 0 is empty and marks the start. Token <see cref="Last"/> is
/// undecided and marks where the list ends. Both say which mode holds there.
/// </summary>
internal sealed unsafe class TokenWindow(WindowPool pool)
{
    public const int MaxLength = 8192;

    /// <summary>Each unit may be a token. The two marks come on top, and the lister's slack.</summary>
    private const int Capacity = MaxLength + 2 + TokenLister.Slack;

    /// <summary>Changes with each fill, and is never 0. A lexer trusts the window only while this is the stamp that it knows.</summary>
    public long Stamp = -1;

    /// <summary>Which text this is a part of, and where in it the window starts.</summary>
    public long TextId;

    public int Start;
    public int Last;

    /// <summary>Whether the window reaches the end of the text at hand.</summary>
    public bool EndsText;

    private Tokens _tokens;

    public WindowPool Pool => pool;

    public ref ListedToken this[nint index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((nuint)index < Capacity);
            return ref Unsafe.As<ulong, ListedToken>(ref _tokens.Items[index]);
        }
    }

    /// <summary>The first token that starts at or after an offset, or else the last.</summary>
    public int Search(int offset)
    {
        int low = 1;
        for (int high = Last; low < high;)
        {
            int middle = (low + high) / 2;
            if (this[middle].Start < offset)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private struct Tokens
    {
        public fixed ulong Items[Capacity];
    }
}
