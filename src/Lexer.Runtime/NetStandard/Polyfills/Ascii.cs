namespace System.Text;

/// <summary>The members of .NET's <c>Ascii</c> that the runtime uses.</summary>
internal static class Ascii
{
    public static bool IsValid(ReadOnlySpan<byte> value) => Lexing.SpanPolyfills.IndexOfAnyExceptInRange(value, 0, 0x7F) < 0;
}
