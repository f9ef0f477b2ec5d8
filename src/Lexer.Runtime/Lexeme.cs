using System.Diagnostics;
using Lexing.Core;
using Lexing.Text;

namespace Lexing;

/// <summary>A token with its text, line and column. It stays valid after the lexer moves on.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly ref struct Lexeme<TKind>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly ReadOnlySpan<char> _source;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly LineCounter _lines;

    internal Lexeme(TKind kind, ReadOnlySpan<char> source, int start, int length, LineCounter lines)
    {
        Kind = kind;
        Start = start;
        Length = length;
        _source = source;
        _lines = lines;
    }

    /// <summary>What kind of token this is.</summary>
    public TKind Kind { get; }

    /// <summary>The offset of its first character, counted from 0.</summary>
    public int Start { get; }

    /// <summary>The length of its text.</summary>
    public int Length { get; }

    /// <summary>The offset just past its last character.</summary>
    public int End => Start + Length;

    /// <summary>Its text, as a slice of the input.</summary>
    public ReadOnlySpan<char> Text => _source.Slice(Start, Length);

    /// <summary>The line that it starts on, counted from 1.</summary>
    public int Line => _lines.At(_source, Start).Line;

    /// <summary>The column that it starts at, counted from 1 in UTF-16 code units.</summary>
    public int Column => _lines.At(_source, Start).ColumnOf(Start);

    /// <summary>Keeps the kind and the place, which can be stored.</summary>
    /// <param name="lexeme">The token to convert.</param>
    public static implicit operator Token<TKind>(Lexeme<TKind> lexeme) => new(lexeme.Kind, lexeme.Start, lexeme.Length);

    /// <summary>The kind, text and place, such as <c>Name "letter" at 1:5</c>.</summary>
    public override string ToString() => $"{Kind} {Display.Quote(Text)} at {Line}:{Column}";
}
