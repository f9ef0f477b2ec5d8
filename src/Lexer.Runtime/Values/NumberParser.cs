using System.Globalization;
using System.Numerics;
using Lexing.Core;
using Lexing.Text;

namespace Lexing.Values;

internal static class NumberParser
{
    private const int MaxOnStack = 256;

    /// <summary>A fault's offset is within the token.</summary>
    public static Fault? TryParse<T>(ReadOnlySpan<char> token, out T value)
        where T : struct, INumber<T>
    {
        Span<char> digits = token.Length <= MaxOnStack ? stackalloc char[token.Length] : new char[token.Length];
        digits = digits[..CopyWithoutSeparators(token, digits)];
        var unsigned = digits is ['+' or '-', ..] ? digits[1..] : digits;
        int radix = unsigned is ['0', var letter, _, ..] ? (letter | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 10 } : 10;
        bool? isInRange = radix == 10 ? TryParseDecimal(digits, unsigned, out value) : TryParseRadix(unsigned[2..], radix, digits[0] == '-', out value);
        return isInRange switch
        {
            true => null,
            false => new($"The number {Display.Quote(token)} is outside the range of {typeof(T).Name}", 0),
            null => new($"{Display.Quote(token)} is not a valid {typeof(T).Name}", 0),
        };
    }

    /// <summary>Also turns the decimal digits of any script, which <c>\d</c> matches, into ASCII.</summary>
    private static int CopyWithoutSeparators(ReadOnlySpan<char> token, Span<char> digits)
    {
        int length = 0;
        foreach (char c in token)
        {
            if (c != '_')
                digits[length++] = c >= 0x80 && char.IsDigit(c) ? (char)('0' + CharUnicodeInfo.GetDecimalDigitValue(c)) : c;
        }

        return length;
    }

    /// <summary>Null for text that is no such number, and false for one that does not fit.</summary>
    private static bool? TryParseDecimal<T>(ReadOnlySpan<char> digits, ReadOnlySpan<char> unsigned, out T value)
        where T : struct, INumber<T>
    {
        value = default;
        if (unsigned is not [(>= '0' and <= '9') or '.', ..] || digits[^1] == '\0')
            return null;

        bool isInteger = T.IsZero(T.One / (T.One + T.One));
        var style = NumberStyles.AllowLeadingSign | (isInteger ? 0 : NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent);
        if (T.TryParse(digits, style, CultureInfo.InvariantCulture, out value))
            return T.IsFinite(value);
        return double.TryParse(digits, style, CultureInfo.InvariantCulture, out _) ? false : null;
    }

    private static bool? TryParseRadix<T>(ReadOnlySpan<char> digits, int radix, bool isNegative, out T value)
        where T : struct, INumber<T>
    {
        value = T.Zero;
        if (digits.ContainsAnyExcept("0123456789abcdefABCDEF".AsSpan(0, radix == 16 ? 22 : radix)))
            return null;

        try
        {
            // Negative numbers grow downwards, since the least has no positive twin.
            foreach (char c in digits)
            {
                var digit = T.CreateChecked(c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10);
                value = checked(isNegative ? (value * T.CreateChecked(radix)) - digit : (value * T.CreateChecked(radix)) + digit);
            }

            return T.IsFinite(value);
        }
        catch (OverflowException)
        {
            return false;
        }
    }
}
