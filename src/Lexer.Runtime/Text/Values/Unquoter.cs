using System.Buffers;
using System.Text;
using Lexing.Core;

namespace Lexing.Text;

/// <summary>Takes the quotes off a token and resolves its escapes. An error's offset is within the token.</summary>
internal static class Unquoter
{
    public static ErrorInfo? TryUnquote(ReadOnlySpan<char> token, out string value, QuoteStyle style = QuoteStyle.Backslash)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(token.Length);
        var error = TryUnquote(token, buffer, out int written, style);
        value = new(buffer, 0, written);
        ArrayPool<char>.Shared.Return(buffer);
        return error;
    }

    public static ErrorInfo? TryUnquote(
        ReadOnlySpan<char> token, Span<char> destination, out int written, QuoteStyle style = QuoteStyle.Backslash)
    {
        if (style is not (QuoteStyle.Backslash or QuoteStyle.Doubled))
            throw new ArgumentOutOfRangeException(nameof(style));

        written = 0;
        if (token.Length < 2 || char.IsLetterOrDigit(token[0]) || token[0] != token[^1])
            return new($"{Display.Quote(token)} is not a quoted string", 0);

        char quote = token[0];
        char escapeStart = style == QuoteStyle.Doubled ? quote : '\\';
        int position = 1;
        while (true)
        {
            var rest = token[position..^1];
            int plainLength = rest.IndexOfAny(escapeStart, quote);
            Append(plainLength < 0 ? rest : rest[..plainLength], destination, ref written);
            if (plainLength < 0)
                return null;

            position += plainLength;
            rest = rest[plainLength..];
            if (rest[0] != escapeStart || (style == QuoteStyle.Doubled && !StartsWithTwo(rest, quote)))
                return UnescapedQuote(token, position, style);

            var escape = style == QuoteStyle.Doubled ? new(quote, 2) : Escape.Read(rest, quote);
            if (!escape.IsValid)
                return new($"Bad escape {Display.Pattern(rest[..Math.Min(escape.Length, rest.Length)].ToString())}", position);
            Append(escape.CodePoint, destination, ref written);
            position += escape.Length;
        }
    }

    private static bool StartsWithTwo(ReadOnlySpan<char> text, char quote) => text.StartsWith([quote, quote]);

    /// <summary>A quote that would end the string early shows that the token is quoted in another style than the one asked for.</summary>
    private static ErrorInfo UnescapedQuote(ReadOnlySpan<char> token, int position, QuoteStyle style)
    {
        if (style == QuoteStyle.Doubled)
            return new("A quote inside the string is not doubled", position);

        bool isDoubled = StartsWithTwo(token[position..^1], token[0]);
        string? advice = (isDoubled, position) switch
        {
            (true, 1) => "Unquote does not read triple quotes. For doubled quotes, pass QuoteStyle.Doubled",
            (true, _) => "For doubled quotes, pass QuoteStyle.Doubled",
            _ => null,
        };
        return new("A quote inside the string has no backslash", position) { Detail = advice };
    }

    private static void Append(int codePoint, Span<char> destination, ref int written)
    {
        // A Rune cannot hold a lone surrogate, which \uD83D stands for.
        Span<char> units = [(char)codePoint, default];
        int length = codePoint > char.MaxValue ? new Rune(codePoint).EncodeToUtf16(units) : 1;
        Append(units[..length], destination, ref written);
    }

    private static void Append(ReadOnlySpan<char> text, Span<char> destination, ref int written)
    {
        if (!text.TryCopyTo(destination[written..]))
            throw new ArgumentException("The buffer is too short. One as long as the token is always enough.", nameof(destination));
        written += text.Length;
    }
}
