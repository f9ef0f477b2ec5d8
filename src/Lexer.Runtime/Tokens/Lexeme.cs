using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexing.Core;
using Lexing.Text;
using Lexing.Tokens;

namespace Lexing;

/// <summary>A token with its text, line and column. It stays valid after the lexer moves on.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly ref partial struct Lexeme<TKind>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ReadOnlySpan<char> _source;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly int _offset, _match;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly TextPlaces _places;

    /// <summary>Null unless a callback got this lexeme in a stream or a document.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly TextPart? _part;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly GroupFinder? _groups;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Lexeme(
        TKind kind, ReadOnlySpan<char> source, int start, int end, TextPlaces places, TextPart? part, GroupFinder? groups, int match)
    {
        Kind = kind;
        Length = end - start;
        _source = source;
        _offset = start;
        _places = places;
        _part = part;
        _groups = groups;
        _match = match;
    }

    /// <summary>What kind of token this is.</summary>
    public TKind Kind { get; }

    /// <summary>The offset of its first character, counted from 0.</summary>
    public int Start => _part is null ? _offset : _part.InWholeInput(_offset);

    /// <summary>The length of its text.</summary>
    public int Length { get; }

    /// <summary>The offset just past its last character.</summary>
    public int End => Start + Length;

    /// <summary>Its text, as a slice of the input.</summary>
    public ReadOnlySpan<char> Text => _source.Slice(_offset, Length);

    /// <summary>The line that it starts on, counted from 1.</summary>
    public int Line { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _places.LineOf(_source, _offset); }

    /// <summary>The column that it starts at, counted from 1 in UTF-16 code units.</summary>
    public int Column { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _places.ColumnOf(_source, _offset); }

    /// <summary>
    /// For unmatched text, the error that the lexer would have thrown without a kind for such text. It is null for any other token.
    /// </summary>
    public LexerException? Error => _groups?.Explain(_match, _source, _places.TextId, _offset, _offset + Length) is { } error
        ? LexerException.In(_source, _places, error)
        : null;

    /// <summary>Keeps the kind and the place, which can be stored.</summary>
    /// <param name="lexeme">The token to convert.</param>
    public static implicit operator Token<TKind>(Lexeme<TKind> lexeme) => new(lexeme.Kind, lexeme.Start, lexeme.Length);

    /// <summary>The text of a named group in the token's pattern. It is worked out now, in time proportional to the token.</summary>
    /// <param name="name">The name, as in <c>(?&lt;name&gt;...)</c>.</param>
    /// <returns>The group's last capture, which is empty if it took no part.</returns>
    public ReadOnlySpan<char> Capture(string name) => _groups is null ? [] : _groups.Find(_match, name, _source, _offset, _offset + Length);

    /// <summary>The text between the token's quotes, with its backslash escapes resolved.</summary>
    /// <exception cref="LexerException">The token does not start and end with the same quote, or has a bad escape.</exception>
    public string Unquote() => Unquoter.TryUnquote(Text, out string value) is { } error ? throw InToken(error) : value;

    /// <summary>Writes the text between the token's quotes, with its backslash escapes resolved, and allocates nothing.</summary>
    /// <param name="destination">Where to write it. <see cref="Length"/> characters are always enough.</param>
    /// <returns>How many characters were written.</returns>
    /// <exception cref="LexerException">The token does not start and end with the same quote, or has a bad escape.</exception>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int Unquote(scoped Span<char> destination) =>
        Unquoter.TryUnquote(Text, destination, out int written) is { } error ? throw InToken(error) : written;

    /// <summary>The text between the token's quotes, with the escapes of a style resolved.</summary>
    /// <param name="style">How the string holds its own quote.</param>
    /// <exception cref="LexerException">The token is not one quoted string of that style.</exception>
    public string Unquote(QuoteStyle style) =>
        Unquoter.TryUnquote(Text, out string value, style) is { } error ? throw InToken(error) : value;

    /// <summary>Writes the text between the token's quotes, with the escapes of a style resolved, and allocates nothing.</summary>
    /// <param name="destination">Where to write it. <see cref="Length"/> characters are always enough.</param>
    /// <param name="style">How the string holds its own quote.</param>
    /// <returns>How many characters were written.</returns>
    /// <exception cref="LexerException">The token is not one quoted string of that style.</exception>
    /// <exception cref="ArgumentException">The destination is too short.</exception>
    public int Unquote(scoped Span<char> destination, QuoteStyle style) =>
        Unquoter.TryUnquote(Text, destination, out int written, style) is { } error ? throw InToken(error) : written;

    /// <summary>Makes an error at this token, with an <see cref="LexerException.Excerpt"/>, for the caller to throw or to report.</summary>
    /// <param name="message">The start of a sentence, such as "Division by zero". The line and column are added to it.</param>
    public LexerException CreateError(string message) => InToken(ErrorInfo.OfUser(message, 0, Length));

    /// <summary>The kind, text and place, such as <c>Name "letter" at 1:5</c>.</summary>
    public override string ToString() => $"{Kind} {Display.Quote(Text)} at {Line}:{Column}";

    private LexerException InToken(ErrorInfo error) =>
        LexerException.In(_source, _places, error with { Offset = _offset + error.Offset });
}
