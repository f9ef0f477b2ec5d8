using Lexing.Core;

namespace Lexing.Text;

internal readonly record struct Place(long Position, long Line, long Column)
{
    public override string ToString() => $"line {Line}, column {Column}";
}

/// <summary>An error before it is given a line and a column, which in a stream only the reader knows.</summary>
/// <param name="Summary">The start of a sentence, which the place ends.</param>
/// <param name="Offset">Where it is in the span that was lexed.</param>
internal sealed record ErrorInfo(string Summary, int Offset)
{
    /// <summary>How much text gets carets in an excerpt. One character always does.</summary>
    public int Length { get; init; }

    /// <summary>Null for the default mode.</summary>
    public string? Mode { get; init; }

    /// <summary>A second sentence, without its full stop.</summary>
    public string? Detail { get; init; }

    /// <summary>A place that ends the second sentence.</summary>
    public int? DetailOffset { get; init; }

    /// <summary>The text that the offsets are in. It tells a lexer's own error from one that its action met in another text.</summary>
    public long TextId { get; init; }

    public Exception? Cause { get; init; }

    public static ErrorInfo TooLong(int limit, int offset) => new($"A token needs more than the limit of {limit} characters", offset)
    {
        Detail = "Look for an unclosed string or comment there, or raise TokenReaderOptions.MaxTokenLength",
    };

    public static ErrorInfo InvalidUtf8(ReadOnlySpan<byte> bytes, int offset) => new($"Invalid UTF-8 byte 0x{bytes[offset]:X2}", offset)
    {
        Detail = "The input is probably in another encoding, or is damaged",
        Cause = new System.Text.DecoderFallbackException($"The bytes at offset {offset} are not valid utf-8."),
    };

    /// <summary>An error in the words of an action or a parser, which may quote the input.</summary>
    public static ErrorInfo OfUser(string message, int offset, int length = 0)
    {
        ArgumentNullException.ThrowIfNull(message);
        string summary = message.EndsWith("...", StringComparison.Ordinal) ? message : message.TrimEnd('.');
        return new(Display.Escape(summary), offset) { Length = length };
    }

    public string Describe(Func<int, Place> placeOf)
    {
        string inMode = Mode is null ? "" : $" in mode {Display.Escape(Mode)}";
        string detailPlace = DetailOffset is int offset ? $" at {placeOf(offset)}" : "";
        string detail = Detail is null ? "" : $" {Detail}{detailPlace}.";
        return $"{Summary} at {placeOf(Offset)}{inMode}.{detail}";
    }
}
