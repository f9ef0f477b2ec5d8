using Lexing.Text;

namespace Lexing;

/// <summary>The input cannot be lexed or parsed. The message names the cause and the place.</summary>
/// <remarks>For invalid bytes, the inner exception is a <see cref="System.Text.DecoderFallbackException"/>.</remarks>
public sealed class LexerException : Exception
{
    private readonly SourceLine _line;

    private LexerException(ErrorInfo error, string message, Place place, SourceLine line)
        : base(message, error.Cause)
    {
        _line = line;
        Info = error;
        Position = place.Position;
        Line = int.CreateSaturating(place.Line);
        Column = int.CreateSaturating(place.Column);
    }

    /// <summary>The offset of the error in the input, counted from 0.</summary>
    public long Position { get; }

    /// <summary>The line of the error, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the error, counted from 1 in UTF-16 code units.</summary>
    public int Column { get; }

    /// <summary>
    /// The line of the error, a <c>\n</c>, and a line with carets under the place, for a font of fixed width.
    /// A long line is cut, and control characters are escaped.
    /// </summary>
    public string Excerpt => field ??= _line.Draw();

    internal ErrorInfo Info { get; }

    /// <summary>The exception for an error in a span.</summary>
    internal static LexerException In<TUnit>(ReadOnlySpan<TUnit> text, TextPlaces places, ErrorInfo error)
        where TUnit : struct
    {
        var place = places.PlaceOf(text, error.Offset);
        var detailPlace = places.PlaceOf(text, error.DetailOffset ?? error.Offset);
        return In(text, error with { TextId = places.TextId }, offset => offset == error.Offset ? place : detailPlace);
    }

    internal static LexerException In<TUnit>(ReadOnlySpan<TUnit> text, ErrorInfo error, Func<int, Place> placeOf)
        where TUnit : struct
    {
        var place = placeOf(error.Offset);
        return new(error, error.Describe(placeOf), place, SourceLine.Around(text, error.Offset, error.Length, place.Column));
    }
}
