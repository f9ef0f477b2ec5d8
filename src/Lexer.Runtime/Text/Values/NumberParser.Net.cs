using System.Globalization;
using System.Numerics;

namespace Lexing.Text;

// The part that needs generic math.
internal static partial class NumberParser
{
    private const int MaxOnStack = 256;

    /// <summary>A sign and the 39 digits of <see cref="UInt128.MaxValue"/>.</summary>
    private const int MaxUInt128Length = 40;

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
        return ErrorOf<T>(outcome, token);
    }

    private static bool IsInteger<T>()
        where T : struct, INumber<T> => T.IsZero(T.One / (T.One + T.One));

    private static Outcome ParseDecimal<T>(ReadOnlySpan<char> number, ReadOnlySpan<char> unsigned, out T value)
        where T : struct, INumber<T>
    {
        value = default;
        if (!MayBeDecimal(unsigned))
            return Outcome.Invalid;

        var style = StyleOf(IsInteger<T>());
        if (T.TryParse(number, style, CultureInfo.InvariantCulture, out value))
            return T.IsFinite(value) ? Outcome.Parsed : Outcome.OutOfRange;

        // A double accepts any size, so only the syntax can fail here.
        return double.TryParse(number, style, CultureInfo.InvariantCulture, out _) ? Outcome.OutOfRange : Outcome.Invalid;
    }

    private static Outcome ParseRadix<T>(ReadOnlySpan<char> digits, int radix, bool isNegative, out T value)
        where T : struct, INumber<T>
    {
        value = default;
        if (!AreDigits(digits, radix))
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
            var digit = TInteger.CreateChecked(ValueOf(c));
            var shifted = checked(value * TInteger.CreateChecked(radix));

            // Subtract each digit and do not negate at the end: the magnitude of int.MinValue does not fit an int.
            value = checked(isNegative ? shifted - digit : shifted + digit);
        }

        return value;
    }
}
