using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;
using Lexing.Core;
using Lexing.Text;

namespace Lexing;

/// <summary>A token of UTF-8 text with its bytes, line and column. It stays valid after the lexer moves on.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly ref struct Utf8Lexeme<TKind>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ReadOnlySpan<byte> _source;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly TextPlaces _places;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Utf8Lexeme(TKind kind, ReadOnlySpan<byte> source, int start, int length, TextPlaces places)
    {
        (Kind, Start, Length, _places) = (kind, start, length, places);
        _source = source;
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

    /// <summary>Keeps the kind and the place, which can be stored.</summary>
    /// <param name="lexeme">The token to convert.</param>
    public static implicit operator Token<TKind>(Utf8Lexeme<TKind> lexeme) => new(lexeme.Kind, lexeme.Start, lexeme.Length);

    /// <summary>The kind, text and place, such as <c>Name "letter" at 1:5</c>.</summary>
    public override string ToString() => $"{Kind} {Display.Quote(Encoding.UTF8.GetString(Text))} at {Line}:{Column}";
}
