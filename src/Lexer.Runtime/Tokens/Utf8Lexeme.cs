using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using Lexing.Core;
using Lexing.Core.Automata;
using Lexing.Text;
using Lexing.Tokens;

namespace Lexing;

/// <summary>A token of UTF-8 text with its bytes, line and column. It stays valid after the lexer moves on.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly ref partial struct Utf8Lexeme<TKind>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ReadOnlySpan<byte> _source;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly TextPlaces _places;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly GroupFinder? _groups;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly int _match;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Utf8Lexeme(TKind kind, ReadOnlySpan<byte> source, int start, int end, TextPlaces places, GroupFinder? groups, int match)
    {
        Kind = kind;
        Start = start;
        Length = end - start;
        _source = source;
        _places = places;
        _groups = groups;
        _match = match;
    }

    /// <summary>What kind of token this is.</summary>
    public TKind Kind { get; }

    /// <summary>The offset of its first byte, counted from 0.</summary>
    public int Start { get; }

    /// <summary>Its length in bytes.</summary>
    public int Length { get; }

    /// <summary>The offset just past its last byte.</summary>
    public int End => Start + Length;

    /// <summary>Its bytes, as a slice of the input.</summary>
    public ReadOnlySpan<byte> Text => _source.Slice(Start, Length);

    /// <summary>The line that it starts on, counted from 1.</summary>
    public int Line { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _places.LineOf(_source, Start); }

    /// <summary>The column that it starts at, counted from 1 in the UTF-16 code units of the decoded text.</summary>
    public int Column { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => _places.ColumnOf(_source, Start); }

    /// <inheritdoc cref="Lexeme{TKind}.Error"/>
    public LexerException? Error => _groups?.Explain(_match, _source, _places.TextId, Start, End) is { } error ? ToException(error) : null;

    /// <summary>Keeps the kind and the place, which can be stored.</summary>
    /// <param name="lexeme">The token to convert.</param>
    public static implicit operator Token<TKind>(Utf8Lexeme<TKind> lexeme) => new(lexeme.Kind, lexeme.Start, lexeme.Length);

    /// <inheritdoc cref="Lexeme{TKind}.Capture"/>
    public ReadOnlySpan<byte> Capture(string name) => _groups is null ? [] : _groups.Find(_match, name, _source, Start, End);

    /// <inheritdoc cref="Lexeme{TKind}.Unquote()"/>
    public string Unquote() => Unquote(QuoteStyle.Backslash);

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(Span{char})"/>
    public int Unquote(scoped Span<char> destination) => Unquote(destination, QuoteStyle.Backslash);

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(QuoteStyle)"/>
    public string Unquote(QuoteStyle style)
    {
        using var text = Decode();
        return Unquoter.TryUnquote(text.Chars, out string value, style) is { } error ? throw InToken(error, text) : value;
    }

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(Span{char}, QuoteStyle)"/>
    public int Unquote(scoped Span<char> destination, QuoteStyle style)
    {
        using var text = Decode();
        return Unquoter.TryUnquote(text.Chars, destination, out int written, style) is { } error ? throw InToken(error, text) : written;
    }

    /// <inheritdoc cref="Lexeme{TKind}.CreateError"/>
    public LexerException CreateError(string message) => ToException(ErrorInfo.OfUser(message, Start, Length));

    /// <summary>The kind, text and place, such as <c>Name "letter" at 1:5</c>.</summary>
    public override string ToString() => $"{Kind} {Display.Quote(Encoding.UTF8.GetString(Text))} at {Line}:{Column}";

    /// <summary>An action can take invalid bytes into a token, and they must not turn into U+FFFD in its value.</summary>
    private DecodedText Decode()
    {
        if (System.Text.Unicode.Utf8.IsValid(Text))
            return new(Text);

        int position = Start;
        while (position < End - 1 && Characters.Read(_source[..End], position, out int width) != Utf8Automaton.Invalid)
            position += width;
        throw ToException(ErrorInfo.InvalidUtf8(_source, position));
    }

    private LexerException InToken(ErrorInfo error, scoped DecodedText text)
    {
        int offset = text.OffsetOf(error.Offset);
        return ToException(error with { Offset = Start + offset, Length = text.OffsetOf(error.Offset + error.Length) - offset });
    }

    private LexerException ToException(ErrorInfo error) => LexerException.In(_source, _places, error);
}
