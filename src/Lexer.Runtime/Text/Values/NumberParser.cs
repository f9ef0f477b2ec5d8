using System.Globalization;
using Lexing.Core;

namespace Lexing.Text;

/// <summary>Reads a token as a number. A floating-point type gets the value nearest to what is written.</summary>
internal static partial class NumberParser
{
    /// <summary>No floating-point type holds a larger number. The bound keeps a huge token from costing quadratic time.</summary>
    private const int MaxFloatingPointBits = 16_384;

    private enum Outcome
    {
        Parsed,
        OutOfRange,
        Invalid,
    }

    /// <summary>An error's offset is within the token.</summary>
    private static ErrorInfo? ErrorOf<T>(Outcome outcome, ReadOnlySpan<char> token) => outcome switch
    {
        Outcome.Parsed => null,
        Outcome.OutOfRange =>
            new($"The number {Display.Quote(token)} is outside the range of {typeof(T).Name}", 0) { Length = token.Length },
        _ => new($"{Display.Quote(token)} is not a valid {typeof(T).Name}", 0) { Length = token.Length },
    };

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

    /// <summary>.NET would also accept "NaN", "Infinity" and trailing NULs.</summary>
    private static bool MayBeDecimal(ReadOnlySpan<char> unsigned) => unsigned is [(>= '0' and <= '9') or '.', ..] and not [.., '\0'];

    private static bool AreDigits(ReadOnlySpan<char> text, int radix) =>
        !text.ContainsAnyExcept(radix switch { 2 => "01", 8 => "01234567", _ => "0123456789abcdefABCDEF" });

    private static int ValueOf(char digit) => digit <= '9' ? digit - '0' : char.ToLowerInvariant(digit) - 'a' + 10;

    private static NumberStyles StyleOf(bool isInteger) =>
        NumberStyles.AllowLeadingSign | (isInteger ? NumberStyles.None : NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent);
}
