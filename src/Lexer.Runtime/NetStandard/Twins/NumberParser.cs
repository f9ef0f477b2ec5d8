using System.Globalization;
using System.Numerics;

namespace Lexing.Text;

// Writes every number in decimal, and has the type's own Parse read that.
internal static partial class NumberParser
{
    public static ErrorInfo? TryParse<T>(ReadOnlySpan<char> token, out T value)
        where T : struct
    {
        Span<char> buffer = new char[token.Length];
        var number = buffer[..CopyWithoutSeparators(token, buffer)];
        var unsigned = number is ['+' or '-', ..] ? number[1..] : number;
        int radix = RadixOf(unsigned);
        value = default;
        var outcome = radix != 10 ? ParseRadix(unsigned[2..], radix, isNegative: number[0] == '-', ref value)
            : MayBeDecimal(unsigned) ? ParseDecimal(number.ToString(), ref value)
            : Outcome.Invalid;
        return ErrorOf<T>(outcome, token);
    }

    private static Outcome ParseRadix<T>(ReadOnlySpan<char> digits, int radix, bool isNegative, ref T value)
        where T : struct
    {
        if (!AreDigits(digits, radix))
            return Outcome.Invalid;

        digits = digits.TrimStart('0');
        if (value is not BigInteger && digits.Length * Math.Log(radix, 2) > MaxFloatingPointBits)
            return Outcome.OutOfRange;

        var magnitude = BigInteger.Zero;
        foreach (char digit in digits)
            magnitude = (magnitude * radix) + ValueOf(digit);
        return ParseDecimal((isNegative ? "-" : "") + magnitude.ToString(CultureInfo.InvariantCulture), ref value);
    }

    private static Outcome ParseDecimal<T>(string number, ref T value)
        where T : struct
    {
        try
        {
            value = (T)Parse(number, like: value);

            // .NET Framework throws where .NET gives infinity.
            bool isInfinite = value is double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity
                or float.NegativeInfinity;
            return isInfinite ? Outcome.OutOfRange : Outcome.Parsed;
        }
        catch (OverflowException)
        {
            return Outcome.OutOfRange;
        }
        catch (FormatException)
        {
            return Outcome.Invalid;
        }
    }

    private static object Parse(string number, object like)
    {
        var style = StyleOf(isInteger: like is not (float or double or decimal));
        var culture = CultureInfo.InvariantCulture;
        return like switch
        {
            sbyte => (object)sbyte.Parse(number, style, culture),
            byte => byte.Parse(number, style, culture),
            short => short.Parse(number, style, culture),
            ushort => ushort.Parse(number, style, culture),
            int => int.Parse(number, style, culture),
            uint => uint.Parse(number, style, culture),
            long => long.Parse(number, style, culture),
            ulong => ulong.Parse(number, style, culture),
            float => float.Parse(number, style, culture),
            double => double.Parse(number, style, culture),
            decimal => decimal.Parse(number, style, culture),
            BigInteger => BigInteger.Parse(number, style, culture),
            _ => throw new NotSupportedException($"On this target framework, a token cannot be parsed as {like.GetType().Name}."),
        };
    }
}
