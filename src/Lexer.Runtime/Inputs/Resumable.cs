using System.ComponentModel;
using System.Text;
using Lexing.Inputs;
using Lexing.Tokens;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: a lexer's state apart from its text, and a way to run the lexer on from there. Cursors, streams
/// and documents are built on it, so they run the very code that lexes a span. Two are equal if they would lex alike.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Resumable<TKind>
{
    /// <summary>The lexer's rules.</summary>
    public abstract RuleTable Rules { get; }

    /// <summary>The current mode.</summary>
    public abstract int Mode { get; }

    internal virtual GroupFinder Groups => Rules.Groups;

    /// <summary>Goes back to the state of a new lexer.</summary>
    public abstract void Reset();

    /// <summary>
    /// Steps until the tokens are full or a step gives none, and returns their count. A lexer with captures also writes their rules.
    /// </summary>
    public abstract int Scan(ref Cursor<char> cursor, Span<Token<TKind>> tokens, Span<int> rules);

    /// <summary>A reader that takes this state over.</summary>
    public TokenReader<TKind> Open(TextReader reader, TokenReaderOptions? options)
    {
        var tokens = new TokenReader<TKind>(this, options);
        tokens.Reset(reader);
        return tokens;
    }

    /// <summary>A reader that takes this state over.</summary>
    public TokenReader<TKind> Open(Stream stream, Encoding? encoding, TokenReaderOptions? options)
    {
        var tokens = new TokenReader<TKind>(this, options);
        tokens.Reset(stream, encoding);
        return tokens;
    }

    /// <summary>A document that takes this state over.</summary>
    public TokenDocument<TKind> CreateDocument(ReadOnlySpan<char> text) => new(this, text);

    internal Resumable<TKind> Clone() => (Resumable<TKind>)MemberwiseClone();

    // Only a cursor calls the members below, and a lexer of release 0.1 has no cursor.

    /// <summary>Takes the state of a clone.</summary>
    internal virtual void CopyFrom(Resumable<TKind> other) => throw new NotSupportedException();

    internal virtual void ChangeMode(ModeChange change, string? mode, Cursor<char> cursor) => throw new NotSupportedException();

    internal virtual void SetPreviousKind(TKind kind) => throw new NotSupportedException();
}
