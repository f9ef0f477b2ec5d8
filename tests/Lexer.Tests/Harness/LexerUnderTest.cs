using Lexing.Tests.Reference;

namespace Lexing.Tests.Harness;

/// <summary>One real lexer for a grammar, which can be run in every <see cref="Way"/>.</summary>
internal abstract class LexerUnderTest
{
    private const int Margin = 64;

    public Outcome Lex(Way way, string text, int start)
    {
        var tokens = new List<SeenToken>();
        try
        {
            Lex(way, Surround(text), start, (kind, at, length, value, line, column) =>
            {
                Assert.True(tokens.Count <= text.Length, "The lexer does not advance.");
                tokens.Add(new(kind.ToString()!, at, length, value, line, column));
            });
            return new(tokens, null);
        }
        catch (LexerException error)
        {
            return new(tokens, new(error.Position, error.Line, error.Column));
        }
    }

    public bool IsMatch(string kind, string text) => IsMatch(kind, Surround(text));

    protected abstract void Lex(Way way, ReadOnlySpan<char> text, int start, Action<object, int, int, string, int, int> see);

    protected abstract bool IsMatch(string kind, ReadOnlySpan<char> text);

    // The text lies amid more of its first and last character, so that reading outside the span changes a token.
    private static ReadOnlySpan<char> Surround(string text) =>
        text.Length == 0 ? default : (new string(text[0], Margin) + text + new string(text[^1], Margin)).AsSpan(Margin, text.Length);
}
