using Lexing.Text;

namespace Lexing.Tokens;

/// <summary>What the tokens of one cursor share. It never changes, so any thread may use them.</summary>
internal sealed class TokenSource(string text, GroupFinder groups)
{
    private readonly long _textId = LineCache.OfThread.NewTextId();

    public string Text { get; } = text;

    public GroupFinder Groups { get; } = groups;

    /// <summary>Gives lines and columns on the current thread.</summary>
    public TextPlaces Places => new(LineCache.OfThread, _textId);
}
