using System.Globalization;

namespace Lexing.Text;

/// <summary>An escape in a quoted string: the code point that it stands for, and how many characters it takes.</summary>
internal readonly record struct Escape(int CodePoint, int Length)
{
    private const int Invalid = -1;
    private const int MaxCodePoint = 0x10FFFF;

    public bool IsValid => CodePoint != Invalid;

    /// <summary>Reads one of the escapes that the C family, JSON and Python agree on. The text starts with its backslash.</summary>
    public static Escape Read(ReadOnlySpan<char> text, char quote) => text[1..] switch
    {
        ['u', '{', .. var rest] => ReadBraced(rest),
        ['u', .. var rest] => new(Hex(rest, 4), 6),
        ['U', .. var rest] => new(Hex(rest, 8), 10),
        ['x', .. var rest] => new(Hex(rest, 2), 4),

        // Some languages would read this as octal, and others as NUL and a digit.
        ['0', >= '0' and <= '9', ..] => new(Invalid, 3),
        [var c, ..] when c is '\\' or '\'' or '"' or '`' or '/' || c == quote => new(c, 2),
        [var letter, ..] => new(ControlCharacter(letter), 2),
        [] => new(Invalid, 1),
    };

    private static Escape ReadBraced(ReadOnlySpan<char> afterBrace)
    {
        int count = afterBrace.IndexOf('}');
        return count is > 0 and <= 8 ? new(Hex(afterBrace, count), @"\u{}".Length + count) : new(Invalid, @"\u{".Length);
    }

    private static int ControlCharacter(char letter) => letter switch
    {
        '0' => '\0',
        'a' => '\a',
        'b' => '\b',
        'e' => '\e',
        'f' => '\f',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\v',
        _ => Invalid,
    };

    private static int Hex(ReadOnlySpan<char> text, int count)
    {
        // TryParse alone would accept trailing NULs.
        if (text.Length < count || !char.IsAsciiHexDigit(text[count - 1]))
            return Invalid;
        bool isHex = uint.TryParse(text[..count], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint value);
        return isHex && value <= MaxCodePoint ? (int)value : Invalid;
    }
}
