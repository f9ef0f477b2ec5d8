namespace Lexing.Inputs;

/// <summary>Tells how much text a <see cref="StreamReader"/> can give without reading its stream.</summary>
/// <remarks>
/// If it is asked for more, and its last read filled its buffer, it reads again before it returns. After a message of exactly
/// 1,024 bytes it would wait for the next one, and lose the message if that read threw. No public member gives the count, so this
/// reads two private fields. On a runtime that lacks them, a reader is treated as any other <see cref="TextReader"/>.
/// </remarks>
internal static partial class StreamReaderBuffer
{
    private static readonly bool IsCountKnown = CanCount();

    /// <summary>Whether <see cref="Count"/> works for a reader and is of use. A stream that can seek never falls silent.</summary>
    public static bool IsOnLiveStream(TextReader reader) =>
        reader.GetType() == typeof(StreamReader) && !((StreamReader)reader).BaseStream.CanSeek && IsCountKnown;

    public static int Count(StreamReader reader) => DecodedLength(reader) - DecodedPosition(reader);

    private static bool CanCount()
    {
        try
        {
            using var reader = new StreamReader(new MemoryStream("abc"u8.ToArray()));
            reader.Read();
            return Count(reader) == 2;
        }
        catch (MissingFieldException)
        {
            return false;
        }
    }
}
