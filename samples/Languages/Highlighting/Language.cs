using System.Collections.Concurrent;
using Lexing;

namespace Languages.Highlighting;

/// <summary>A way to cut any text, however broken, into pieces that join up to it again.</summary>
public abstract class Language(string name)
{
    public string Name => name;

    /// <summary>In lower case, with the dot.</summary>
    public string[] Extensions { get; init; } = [];

    /// <summary>The programs that a <c>#!</c> line names for it, without a version.</summary>
    public string[] Interpreters { get; init; } = [];

    public List<Piece> Split(ReadOnlySpan<char> text)
    {
        var pieces = new List<Piece>();
        Split(text, 0, pieces);
        return pieces;
    }

    /// <summary>Appends the pieces of a text that stands at an offset within another.</summary>
    internal abstract void Split(ReadOnlySpan<char> text, int offset, List<Piece> pieces);
}

public delegate void Tokenizer<TKind>(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset);

/// <param name="name">In lower case.</param>
/// <param name="tokenize">The <c>Tokenize</c> of a generated lexer or of a grammar.</param>
/// <param name="categoryOf">Asked once for each kind.</param>
public sealed class Language<TKind>(string name, Tokenizer<TKind> tokenize, Func<TKind, Category> categoryOf) : Language(name)
    where TKind : notnull
{
    private readonly ConcurrentDictionary<TKind, Style> _styles = [];

    public TokenPairs<TKind>? Pairs { get; init; }

    /// <summary>A kind whose text is in another language.</summary>
    public (TKind Kind, Language Language)? Nested { get; init; }

    /// <summary>After an error the lexer starts afresh one character on, so that the rest is still shown well.</summary>
    internal override void Split(ReadOnlySpan<char> text, int offset, List<Piece> pieces)
    {
        var tokens = new List<Token<TKind>>();
        for (int done = 0; done < text.Length; tokens.Clear())
        {
            int faultAt = text.Length;
            try
            {
                tokenize(text[done..], tokens, done);
            }
            catch (LexerException error)
            {
                faultAt = Math.Min(done + (int)error.Position, text.Length - 1);
            }

            foreach (var token in tokens)
            {
                Add(token.Start, Style.Skipped);
                if (Nested is var (kind, language) && EqualityComparer<TKind>.Default.Equals(kind, token.Kind))
                    language.Split(text[done..(done = token.End)], offset + token.Start, pieces);
                else
                    Add(token.End, StyleOf(token.Kind));
            }

            if (faultAt == text.Length)
                Add(text.Length, Style.Skipped);
            else
                Add(faultAt + (text[faultAt..] is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1), Style.Unlexed);

            void Add(int end, Style style)
            {
                if (end > done)
                    pieces.Add(new(offset + done, end - done, style));
                done = Math.Max(done, end);
            }
        }
    }

    private Style StyleOf(TKind kind) => _styles.TryGetValue(kind, out var known) ? known : _styles.GetOrAdd(kind, Describe(kind));

    private Style Describe(TKind kind) => new($"{kind}", categoryOf(kind))
    {
        Closer = Pairs is not null && Pairs.Opens(kind) && Pairs.TryGetPartner(kind, out var closer) ? StyleOf(closer) : null,
    };
}
