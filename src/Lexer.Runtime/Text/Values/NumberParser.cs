using System.Globalization;
using System.Numerics;
using Lexing.Core;

namespace Lexing.Text;

/// <summary>Reads a token as a number. A floating-point type gets the value nearest to what is written.</summary>
internal static class NumberParser
{
    private const int MaxOnStack = 256;

    /// <summary>No floating-point type holds a larger number. The bound keeps a huge token from costing quadratic time.</summary>
    private const int MaxFloatingPointBits = 16_384;

    /// <summary>A sign and the 39 digits of <see cref="UInt128.MaxValue"/>.</summary>
    private const int MaxUInt128Length = 40;

    private enum Outcome
    {
        Parsed,
        OutOfRange,
        Invalid,
    }

    /// <summary>An error's offset is within the token.</summary>
    public static ErrorInfo? TryParse<T>(ReadOnlySpan<char> token, out T value)
        where T : struct, INumber<T>
    {
        Span<char> buffer = token.Length <= MaxOnStack ? stackalloc char[token.Length] : new char[token.Length];
        var number = buffer[..CopyWithoutSeparators(token, buffer)];
        var unsigned = number is ['+' or '-', ..] ? number[1..] : number;
        int radix = RadixOf(unsigned);
        var outcome = radix == 10
            ? ParseDecimal(number, unsigned, out value)
            : ParseRadix(unsigned[2..], radix, isNegative: number[0] == '-', out value);
        return outcome switch
        {
            Outcome.Parsed => null,
            Outcome.OutOfRange => new($"The number {Display.Quote(token)} is outside the range of {typeof(T).Name}", 0),
            _ => new($"{Display.Quote(token)} is not a valid {typeof(T).Name}", 0),
        };
    }

    /// <summary>Also turns the decimal digits of any script, which <c>\d</c> matches, into ASCII.</summary>
    private static int CopyWithoutSeparators(ReadOnlySpan<char> token, Span<char> destination)
    {
        int length = 0;
        foreach (char c in token)
        {
            if (c == '_')
                continue;
            bool isOtherDigit = !char.IsAscii(c) && char.IsDigit(c);
            destination[length++] = isOtherDigit ? (char)('0' + CharUnicodeInfo.GetDecimalDigitValue(c)) : c;
        }

        return length;
    }

    private static int RadixOf(ReadOnlySpan<char> unsigned) => unsigned switch
    {
        ['0', 'x' or 'X', _, ..] => 16,
        ['0', 'o' or 'O', _, ..] => 8,
        ['0', 'b' or 'B', _, ..] => 2,
        _ => 10,
    };

    private static bool IsInteger<T>()
        where T : struct, INumber<T> => T.IsZero(T.One / (T.One + T.One));

    private static Outcome ParseDecimal<T>(ReadOnlySpan<char> number, ReadOnlySpan<char> unsigned, out T value)
        where T : struct, INumber<T>
    {
        // .NET would also accept "NaN", "Infinity" and trailing NULs.
        value = default;
        if (unsigned is not [(>= '0' and <= '9') or '.', ..] || number[^1] == '\0')
            return Outcome.Invalid;

        var style = NumberStyles.AllowLeadingSign;
        if (!IsInteger<T>())
            style |= NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (T.TryParse(number, style, CultureInfo.InvariantCulture, out value))
            return T.IsFinite(value) ? Outcome.Parsed : Outcome.OutOfRange;

        // A double accepts any size, so only the syntax can fail here.
        return double.TryParse(number, style, CultureInfo.InvariantCulture, out _) ? Outcome.OutOfRange : Outcome.Invalid;
    }

    private static Outcome ParseRadix<T>(ReadOnlySpan<char> digits, int radix, bool isNegative, out T value)
        where T : struct, INumber<T>
    {
        value = default;
        string allowed = radix switch { 2 => "01", 8 => "01234567", _ => "0123456789abcdefABCDEF" };
        if (digits.ContainsAnyExcept(allowed))
            return Outcome.Invalid;
        if (!IsInteger<T>())
            return RoundOnce(digits.TrimStart('0'), radix, isNegative, out value);

        try
        {
            value = Accumulate<T>(digits, radix, isNegative);
            return Outcome.Parsed;
        }
        catch (OverflowException)
        {
            return Outcome.OutOfRange;
        }
    }

    /// <summary>
    /// Adding up digits in a floating-point type rounds at each step. In 0x1000000000000081, the 8 is a tie and is
    /// rounded away before the 1 could break the tie. So this writes the exact integer in decimal, and the type parses that.
    /// </summary>
    private static Outcome RoundOnce<T>(ReadOnlySpan<char> digits, int radix, bool isNegative, out T value)
        where T : struct, INumber<T>
    {
        value = default;
        long bits = (long)digits.Length * BitOperations.Log2((uint)radix);
        if (bits > MaxFloatingPointBits)
            return Outcome.OutOfRange;

        // A decimal digit holds more than three bits.
        Span<char> text = bits <= 128 ? stackalloc char[MaxUInt128Length] : new char[(bits / 3) + 2];
        text[0] = isNegative ? '-' : '+';
        int length = bits <= 128 ? WriteInDecimal<UInt128>(digits, radix, text[1..]) : WriteInDecimal<BigInteger>(digits, radix, text[1..]);
        return ParseDecimal(text[..(length + 1)], text.Slice(1, length), out value);
    }

    private static int WriteInDecimal<TInteger>(ReadOnlySpan<char> digits, int radix, Span<char> destination)
        where TInteger : struct, INumber<TInteger>
    {
        var exact = Accumulate<TInteger>(digits, radix, isNegative: false);
        exact.TryFormat(destination, out int length, default, CultureInfo.InvariantCulture);
        return length;
    }

    /// <exception cref="OverflowException">The type cannot hold the number.</exception>
    private static TInteger Accumulate<TInteger>(ReadOnlySpan<char> digits, int radix, bool isNegative)
        where TInteger : struct, INumber<TInteger>
    {
        var value = TInteger.Zero;
        foreach (char c in digits)
        {
            var digit = TInteger.CreateChecked(c <= '9' ? c - '0' : char.ToLowerInvariant(c) - 'a' + 10);
            var shifted = checked(value * TInteger.CreateChecked(radix));

            // Subtract each digit and do not negate at the end: the magnitude of int.MinValue does not fit an int.
            value = checked(isNegative ? shifted - digit : shifted + digit);
        }

        return value;
    }
}
