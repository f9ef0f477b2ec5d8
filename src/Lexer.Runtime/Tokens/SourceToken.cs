using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexing.Tokens;

namespace Lexing;

/// <summary>
/// A token from a cursor, with its text, line and column. It is a plain struct that can go into a syntax tree, and keeps the whole
/// text alive. Two are equal if they have the same kind and range in the same string.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly partial record struct SourceToken<TKind>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly TokenSource? _source;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly int _match;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal SourceToken(TokenSource source, TKind kind, int start, int length, int match)
    {
        _source = source;
        _match = match;
        Kind = kind;
        Start = start;
        Length = length;
    }

    /// <inheritdoc cref="Lexeme{TKind}.Kind"/>
    public TKind Kind { get; }

    /// <inheritdoc cref="Lexeme{TKind}.Start"/>
    public int Start { get; }

    /// <inheritdoc cref="Lexeme{TKind}.Length"/>
    public int Length { get; }

    /// <inheritdoc cref="Lexeme{TKind}.End"/>
    public int End => Start + Length;

    /// <inheritdoc cref="Lexeme{TKind}.Text"/>
    public ReadOnlySpan<char> Text => (_source?.Text).AsSpan(Start, Length);

    /// <inheritdoc cref="Lexeme{TKind}.Line"/>
    public int Line => Lexeme.Line;

    /// <inheritdoc cref="Lexeme{TKind}.Column"/>
    public int Column => Lexeme.Column;

    /// <inheritdoc cref="Lexeme{TKind}.Error"/>
    public LexerException? Error => Lexeme.Error;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private Lexeme<TKind> Lexeme =>
        _source is null ? default : new(Kind, _source.Text.AsSpan(), Start, End, _source.Places, part: null, _source.Groups, _match);

    /// <summary>Keeps the kind and the place.</summary>
    /// <param name="token">The token to convert.</param>
    public static implicit operator Token<TKind>(SourceToken<TKind> token) => new(token.Kind, token.Start, token.Length);

    /// <inheritdoc cref="Lexeme{TKind}.Capture"/>
    public ReadOnlySpan<char> Capture(string name) => Lexeme.Capture(name);

    /// <inheritdoc cref="Lexeme{TKind}.Unquote()"/>
    public string Unquote() => Lexeme.Unquote();

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(QuoteStyle)"/>
    public string Unquote(QuoteStyle style) => Lexeme.Unquote(style);

    /// <inheritdoc cref="Lexeme{TKind}.CreateError"/>
    public LexerException CreateError(string message) => Lexeme.CreateError(message);

    /// <inheritdoc/>
    public bool Equals(SourceToken<TKind> other) => ReferenceEquals(_source?.Text, other._source?.Text) && (Token<TKind>)this == other;

    /// <inheritdoc/>
    public override int GetHashCode() => ((Token<TKind>)this).GetHashCode();

    /// <inheritdoc cref="Lexeme{TKind}.ToString"/>
    public override string ToString() => Lexeme.ToString();
}
