using System.Buffers;
using System.Globalization;
using System.Text;
using Lexing.Core;
using Lexing.Text;

namespace Lexing.Values;

/// <summary>Resolves the backslash escapes that the C family, JSON and Python agree on. A fault's offset is within the token.</summary>
internal static class Unquoter
{
    public static Fault? TryUnquote(ReadOnlySpan<char> token, out string value)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(token.Length);
        var fault = TryUnquote(token, buffer, out int written);
        value = new(buffer, 0, written);
        ArrayPool<char>.Shared.Return(buffer);
        return fault;
    }

    public static Fault? TryUnquote(ReadOnlySpan<char> token, Span<char> destination, out int written)
    {
        written = 0;
        if (token.Length < 2 || char.IsLetterOrDigit(token[0]) || token[0] != token[^1])
            return new($"{Display.Quote(token)} is not a quoted string", 0);

        Span<char> resolved = stackalloc char[2];
        for (int position = 1; position < token.Length - 1;)
        {
            var rest = token[position..^1];
            int plain = rest.IndexOf('\\') is >= 0 and int found ? found : rest.Length, length = plain;
            scoped var piece = rest[..plain];
            if (plain == 0)
            {
                (int codePoint, length) = ReadEscape(rest, token[0]);
                if (codePoint < 0)
                    return new($"Bad escape {Display.Pattern(rest[..Math.Min(length, rest.Length)].ToString())}", position);
                resolved[0] = (char)codePoint;
                piece = resolved[..(codePoint > char.MaxValue ? new Rune(codePoint).EncodeToUtf16(resolved) : 1)];
            }

            if (!piece.TryCopyTo(destination[written..]))
                throw new ArgumentException("The buffer is too short. One as long as the token is always enough.", nameof(destination));
            written += piece.Length;
            position += length;
        }

        return null;
    }

    /// <summary>The code point, which is negative for a bad escape, and the length of the escape.</summary>
    private static (int CodePoint, int Length) ReadEscape(ReadOnlySpan<char> escape, char quote) => escape[1..] switch
    {
        ['u', '{', .. var rest] => rest.IndexOf('}') is > 0 and <= 8 and int count ? (Hex(rest, count), count + 4) : (-1, 3),
        ['u', .. var rest] => (Hex(rest, 4), 6),
        ['U', .. var rest] => (Hex(rest, 8), 10),
        ['x', .. var rest] => (Hex(rest, 2), 4),

        // Some languages would read this as octal, and others as NUL and a digit.
        ['0', >= '0' and <= '9', ..] => (-1, 3),
        [var c, ..] when c is '\\' or '\'' or '"' or '`' or '/' || c == quote => (c, 2),
        [var c, ..] => ("0abefnrtv".IndexOf(c) is >= 0 and int index ? "\0\a\b\u001B\f\n\r\t\v"[index] : -1, 2),
        [] => (-1, 1),
    };

    private static int Hex(ReadOnlySpan<char> text, int count) =>
        text.Length >= count && char.IsAsciiHexDigit(text[count - 1])
        && uint.TryParse(text[..count], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint value) && value <= 0x10FFFF ? (int)value : -1;
}
