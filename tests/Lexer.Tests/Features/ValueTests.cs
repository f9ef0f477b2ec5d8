using System.Globalization;
using System.Numerics;
using System.Text.Json;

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
    public void An_integer_has_a_sign_a_radix_and_separators(string text, int expected) =>
        Assert.Equal(expected, Token(text).ParseNumber<int>());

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
    public void A_long_number_loses_nothing() =>
        Assert.Equal(BigInteger.Pow(10, 300), Token("1" + new string('0', 300)).ParseNumber<BigInteger>());

    [Theory]
    [InlineData("0x1000000000000081", 1152921504606847232d)]
    [InlineData("0x1000000000000080", 1152921504606846976d)]
    [InlineData("-0o100000000000000000201", -1152921504606847232d)]
    [InlineData("0xFFFFFFFF_FFFFFFFF_FFFFFFFF_FFFFFFFF", 340282366920938463463374607431768211456d)]
    [InlineData("0x00", 0d)]
    public void A_prefixed_number_is_the_nearest_double(string text, double expected) =>
        Assert.Equal(expected, Token(text).ParseNumber<double>());

    [Fact]
    public void Numbers_near_a_tie_are_rounded_once()
    {
        AssertRoundedOnce<Half>(precision: 11, maxBits: 16);
        AssertRoundedOnce<float>(precision: 24, maxBits: 128);
        AssertRoundedOnce<double>(precision: 53, maxBits: 1024);
    }

    [Fact]
    public void A_prefixed_number_reaches_the_end_of_its_type()
    {
        Assert.Equal(decimal.MinValue, Token("-0x" + new string('F', 24)).ParseNumber<decimal>());
        Assert.Equal(Half.MaxValue, Token("0xFFEF").ParseNumber<Half>());
        Assert.Equal(1d, Token("0x" + new string('0', 20_000) + "1").ParseNumber<double>());
        AssertRefused<Half>("0xFFF0", "The number \"0xFFF0\" is outside the range of Half");
        Assert.Throws<LexerException>(() => Token("0x1" + new string('0', 24)).ParseNumber<decimal>());
        Assert.Throws<LexerException>(() => Token("0x1" + new string('0', 256)).ParseNumber<double>());
        Assert.Throws<LexerException>(() => Token("0x" + new string('F', 1_000_000)).ParseNumber<double>());
    }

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

    [Theory]
    [InlineData("'it''s'", "it's")]
    [InlineData("''", "")]
    [InlineData("''''", "'")]
    [InlineData("\"\"\"abc\"\"\"", "\"abc\"")]
    [InlineData(@"'C:\new\'", @"C:\new\")]
    [InlineData("`a``b''c`", "a`b''c")]
    public void Doubled_quotes_are_resolved_in_a_span_and_in_a_stream(string text, string expected)
    {
        var buffer = new char[expected.Length];
        using var reader = FieldLexer.Open(new StringReader(text));
        Assert.True(reader.MoveNext());

        Assert.Equal(expected, Token(text).Unquote(QuoteStyle.Doubled));
        Assert.Equal(expected, new string(buffer, 0, Token(text).Unquote(buffer, QuoteStyle.Doubled)));
        Assert.Equal(expected, reader.Unquote(QuoteStyle.Doubled));
        Array.Clear(buffer);
        Assert.Equal(expected, new string(buffer, 0, reader.Unquote(buffer, QuoteStyle.Doubled)));
    }

    [Theory]
    [InlineData("'it''s'", "column 5. For doubled quotes, pass QuoteStyle.Doubled.")]
    [InlineData("\"\"\"abc\"\"\"", "column 3. Unquote does not read triple quotes. For doubled quotes, pass QuoteStyle.Doubled.")]
    [InlineData("'a' 'b'", "column 4.")]
    [InlineData(@"'\\''", "column 5.")]
    public void A_bare_quote_inside_a_string_is_an_error(string text, string ending) => Assert.Equal(
        $"A quote inside the string has no backslash at line 2, {ending}",
        Assert.Throws<LexerException>(() => Token(text).Unquote()).Message);

    [Theory]
    [InlineData(@"'it\'s'", 6)]
    [InlineData("'a''", 4)]
    [InlineData("'''", 3)]
    public void A_single_quote_among_doubled_ones_is_an_error(string text, int column) => Assert.Equal(
        $"A quote inside the string is not doubled at line 2, column {column}.",
        Assert.Throws<LexerException>(() => Token(text).Unquote(QuoteStyle.Doubled)).Message);

    [Fact]
    public void Any_text_comes_back_from_its_quoted_form()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            string text = new(random.GetItems<char>("a'\"\\n", random.Next(8)));

            Assert.Equal(text, Token($"'{text.Replace("'", "''")}'").Unquote(QuoteStyle.Doubled));
            Assert.Equal(text, Token(JsonSerializer.Serialize(text)).Unquote(QuoteStyle.Backslash));
        }
    }

    [Fact]
    public void An_unknown_style_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>("style", () => Token("'a'").Unquote((QuoteStyle)2));

    /// <summary>Builds numbers from a significand and the bits below it, so the right rounding is known by construction.</summary>
    private static void AssertRoundedOnce<T>(int precision, int maxBits)
        where T : struct, IFloatingPointIeee754<T>
    {
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            long significand = random.NextInt64(1L << (precision - 1), (1L << precision) - 1);
            int shift = random.Next(2, maxBits - precision + 1);
            int pastTie = random.Next(-1, 2);
            var exact = (new BigInteger(significand) << shift) + (BigInteger.One << (shift - 1)) + pastTie;
            bool roundsUp = pastTie > 0 || (pastTie == 0 && significand % 2 == 1);
            var expected = T.ScaleB(T.CreateChecked(significand + (roundsUp ? 1 : 0)), shift);

            Assert.Equal(expected, Token($"0x{exact:X}").ParseNumber<T>());
            Assert.Equal(-expected, Token($"-0b{exact:B}").ParseNumber<T>());
        }
    }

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
