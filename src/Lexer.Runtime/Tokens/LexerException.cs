using Lexing.Text;

namespace Lexing;

/// <summary>The input cannot be lexed. The message names the cause and the place.</summary>
/// <remarks>For invalid bytes, the inner exception is a <see cref="System.Text.DecoderFallbackException"/>.</remarks>
public sealed class LexerException : Exception
{
    internal LexerException(Fault fault, Func<int, Place> placeOf)
        : base(fault.Describe(placeOf), fault.Cause)
    {
        var place = placeOf(fault.Offset);
        (Fault, Position, Line, Column) = (fault, place.Position, int.CreateSaturating(place.Line), int.CreateSaturating(place.Column));
    }

    /// <summary>The offset of the fault in the input, counted from 0.</summary>
    public long Position { get; }

    /// <summary>The line of the fault, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, counted from 1 in UTF-16 code units.</summary>
    public int Column { get; }

    internal Fault Fault { get; }

    /// <summary>The exception for a fault in a span.</summary>
    internal static LexerException In<TUnit>(ReadOnlySpan<TUnit> text, TextPlaces places, Fault fault)
        where TUnit : struct
    {
        var place = places.PlaceOf(text, fault.Offset);
        var detailPlace = places.PlaceOf(text, fault.DetailOffset ?? fault.Offset);
        return new(fault with { TextId = places.TextId }, offset => offset == fault.Offset ? place : detailPlace);
    }
}
