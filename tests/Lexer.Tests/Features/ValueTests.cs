using System.Globalization;
using System.Numerics;

namespace Lexing.Tests.Features;

public enum Field
{
    [TokenPattern(@"\n ", Skip = true)] Break,
    [TokenPattern(@"[^\n]+")] Value,
}

public class ValueTests
{
    [Theory]
    [InlineData("+1_000", 1000)]
    [InlineData("010", 10)]
    [InlineData("-2147483648", int.MinValue)]
    [InlineData("0x7fff_FFFF", int.MaxValue)]
    [InlineData("-0X80000000", int.MinValue)]
    [InlineData("0o17", 15)]
    [InlineData("0b101", 5)]
    [InlineData("\u0664\u0662", 42)]
    public void An_integer_has_a_sign_a_radix_and_separators(string text, int expected) => Assert.Equal(expected, Token(text).ParseNumber<int>());

    [Fact]
    public void The_culture_does_not_matter()
    {
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        odd.NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" };
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(-0.0125, Token("-1.25e-2").ParseNumber<double>());
            Assert.Equal(1.500m, Token("1.500").ParseNumber<decimal>());
            AssertRefused<double>("1,5", "\"1,5\" is not a valid Double");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_long_number_loses_nothing() => Assert.Equal(BigInteger.Pow(10, 300), Token("1" + new string('0', 300)).ParseNumber<BigInteger>());

    [Fact]
    public void Overflow_is_an_error()
    {
        AssertRefused<int>("2147483648", "The number \"2147483648\" is outside the range of Int32");
        AssertRefused<int>("0x80000000", "The number \"0x80000000\" is outside the range of Int32");
        AssertRefused<byte>("-1", "The number \"-1\" is outside the range of Byte");
        AssertRefused<double>("1e999", "The number \"1e999\" is outside the range of Double");
        AssertRefused<decimal>("1e30", "The number \"1e30\" is outside the range of Decimal");
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("0x")]
    [InlineData("0b2")]
    [InlineData("-")]
    [InlineData("_")]
    [InlineData("1 ")]
    [InlineData("NaN")]
    public void Other_text_is_no_integer(string text) => AssertRefused<int>(text, $"\"{text}\" is not a valid Int32");

    [Theory]
    [InlineData("''", "")]
    [InlineData(@"'a\'b\\'", @"a'b\")]
    [InlineData(@"`\0\a\b\e\f\n\r\t\v\/`", "\0\a\b\u001B\f\n\r\t\v/")]
    [InlineData(@"'\x41B\u00e9\uD83D\uDE80\U0001F680\u{1F680}'", "AB\u00E9\U0001F680\U0001F680\U0001F680")]
    [InlineData(@"|a\|b|", "a|b")]
    public void Escapes_are_resolved_into_a_string_or_a_buffer(string text, string expected)
    {
        var buffer = new char[expected.Length];

        Assert.Equal(expected, Token(text).Unquote());
        Assert.Equal(expected, new string(buffer, 0, Token(text).Unquote(buffer)));
    }

    [Theory]
    [InlineData(@"'ab\q'", @"Bad escape '\q'", 5)]
    [InlineData(@"'\n\u12'", @"Bad escape '\u12'", 5)]
    [InlineData(@"'\xZ1'", @"Bad escape '\xZ1'", 3)]
    [InlineData(@"'\u{110000}'", @"Bad escape '\u{110000}'", 3)]
    [InlineData(@"'\01'", @"Bad escape '\01'", 3)]
    [InlineData(@"'\'", @"Bad escape '\'", 3)]
    [InlineData("'a", "\"'a\" is not a quoted string", 2)]
    [InlineData("aba", "\"aba\" is not a quoted string", 2)]
    public void A_bad_string_is_an_error_at_its_place(string text, string problem, int column)
    {
        var error = Assert.Throws<LexerException>(() => Token(text).Unquote());

        Assert.Equal($"{problem} at line 2, column {column}.", error.Message);
        Assert.Equal($"{column} 2 {column}", $"{error.Position} {error.Line} {error.Column}");
    }

    [Fact]
    public void A_short_buffer_is_refused() => Assert.Throws<ArgumentException>("destination", () => Token("'abc'").Unquote(new char[2]));

    private static void AssertRefused<T>(string text, string problem)
        where T : struct, INumber<T> =>
        Assert.Equal($"{problem} at line 2, column 2.", Assert.Throws<LexerException>(() => Token(text).ParseNumber<T>()).Message);

    private static Lexeme<Field> Token(string text)
    {
        var lexer = new FieldLexer("\n " + text);
        Assert.True(lexer.MoveNext());
        return lexer.Current;
    }
}
