using Lexing.Core;

namespace Lexing.Text;

internal readonly record struct Place(long Position, long Line, long Column)
{
    public override string ToString() => $"line {Line}, column {Column}";
}

/// <summary>An error before it is given a line and a column, which in a stream only the reader knows.</summary>
/// <param name="Problem">The start of a sentence, which the place ends.</param>
/// <param name="Offset">Where it is in the span that was lexed.</param>
internal sealed record Fault(string Problem, int Offset)
{
    /// <summary>Null for the default mode.</summary>
    public string? Mode { get; init; }

    /// <summary>A second sentence, without its full stop.</summary>
    public string? Detail { get; init; }

    /// <summary>A place that ends the second sentence.</summary>
    public int? DetailOffset { get; init; }

    /// <summary>Tells a fault in this text from one that an action met in a text of its own.</summary>
    public int TextLength { get; init; }

    public Exception? Cause { get; init; }

    public string Describe(Func<int, Place> placeOf) =>
        $"{Problem} at {placeOf(Offset)}{(Mode is null ? "" : $" in mode {Display.Escape(Mode)}")}."
        + (Detail is null ? "" : $" {Detail}{(DetailOffset is int offset ? $" at {placeOf(offset)}" : "")}.");

    /// <summary>The exception for a fault in a text, at or after where its lines have been counted to.</summary>
    public LexerException In<TUnit>(ReadOnlySpan<TUnit> text, LineCounter lines)
        where TUnit : struct
    {
        var place = lines.PlaceOf(text, Offset);
        var detail = lines.PlaceOf(text, DetailOffset ?? Offset);
        return new(this with { TextLength = text.Length }, offset => offset == Offset ? place : detail);
    }
}
