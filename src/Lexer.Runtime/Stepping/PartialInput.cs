using Lexing.Text;

namespace Lexing.Stepping;

/// <summary>What a stream or a document tells the lexer about the span at hand, and learns from it.</summary>
internal sealed class PartialInput : TextPart
{
    private const int PlacesKept = 2;

    public LineCache Lines { get; } = new(PlacesKept);

    /// <summary>A regex whose match is followed by this many characters is taken to be decided.</summary>
    public int RegexWindow { get; init; } = int.MaxValue;

    public int MaxTokenLength { get; init; } = int.MaxValue;

    /// <summary>The most characters that a token may need to see. A rule on its regex may need its window on top of its token.</summary>
    public int MaxLookahead { get; init; } = int.MaxValue;

    /// <summary>What the undecided token is waiting for. A document never waits, and has none.</summary>
    public Wait? Wait { get; init; }

    /// <summary>The progress of a lexer that starts on a new span of this input.</summary>
    public Progress Begin(int origin, int start, int length, bool isLast)
    {
        var progress = default(Progress);
        progress.Begin(origin, start, length, Lines);
        progress.Lookahead.Limit = isLast ? Lookahead.NoLimit : length;
        progress.Input = this;
        return progress;
    }
}
