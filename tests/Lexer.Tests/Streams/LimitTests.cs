using System.Text.RegularExpressions;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

public class LimitTests
{
    [Theory]
    [InlineData(10, 1)]
    [InlineData(10, 1000)]
    [InlineData(100_000, 1)]
    [InlineData(100_000, 200_000)]
    public void A_token_may_be_as_long_as_the_limit_and_no_longer(int limit, int readSize)
    {
        var longest = new string('a', limit);

        var (before, error) = LogLexer.Open(PieceReader.Of($"{longest}\n {longest}a;", readSize), new() { MaxTokenLength = limit })
            .ToError();

        Assert.Equal((longest, limit + 2L), (before, error.Position));
        Assert.Equal(
            $"A token needs more than the limit of {limit} characters at line 2, column 2. Look for an unclosed string or comment there, or raise TokenReaderOptions.MaxTokenLength.",
            error.Message);
    }

    [Fact]
    public void An_endless_token_meets_the_default_limit()
    {
        var (_, error) = LogLexer.Open(new PieceReader(Enumerable.Repeat(new string('a', 4096), int.MaxValue).Prepend(";'"))).ToError();

        Assert.StartsWith(
            "A token needs more than the limit of 16777216 characters at line 1, column 2.", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ab")]
    [InlineData("\\'")]
    public void A_token_of_ten_million_characters_comes_whole(string unit)
    {
        var text = $"'{Repeat(unit, 5_000_000)}'";

        Assert.True(text == Assert.Single(LogLexer.Open(PieceReader.Of(text, 4096)).ToEnd()).Text);
    }

    [Fact]
    public void A_million_long_attempts_that_fail_give_a_million_tokens()
    {
        using var reader = MunchLexer.Open(PieceReader.Of(new string('k', 1_000_000), 100));
        var count = 0;
        while (reader.MoveNext())
        {
            count++;
        }

        Assert.Equal(1_000_000, count);
    }

    [Fact]
    public void A_search_needs_no_room_for_what_it_passes_over()
    {
        var text = new string(' ', 200_000) + "<c";

        Assert.Equal(
            200_001, Assert.Single(FarLexer.Open(new StringReader(text), new() { MaxTokenLength = 10, RegexWindow = 10 }).ToEnd()).Start);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(65_536)]
    public void A_regex_sees_its_window_on_both_sides(int window)
    {
        var gap = new string(' ', window - 1);
        var text = Repeat($"b{gap}!<{gap}c>", 200_000 / window) + "b";
        var expected = Placed(text, FarLexer.Tokenize(text));

        var tokens = FarLexer.Open(PieceReader.Of(text, 7), window == 65_536 ? null : new() { RegexWindow = window }).ToEnd();

        Assert.Equal((200_000 / window) + 1, expected.Count);
        AssertSame(expected, tokens);
    }

    [Fact]
    public void A_match_stands_once_its_window_has_been_read()
    {
        using var reader = FarLexer.Open(new PieceReader(["b", new string(' ', 100), null]), new() { RegexWindow = 100 });

        Assert.True(reader.MoveNext());
        Assert.Equal(Far.Calm, reader.Kind);
    }

    [Fact]
    public void A_regex_that_may_yet_match_is_waited_for_up_to_the_limit()
    {
        var text = $"a{new string(' ', 5000)}!";

        Assert.Equal("Warned", Assert.Single(FarLexer.Open(PieceReader.Of(text, 1), new() { RegexWindow = 10 }).ToEnd()).Kind);
        Assert.Equal(0, FarLexer.Open(PieceReader.Of(text, 1), new() { RegexWindow = 10, MaxTokenLength = 4000 }).ToError().Error.Position);
    }

    [Theory]
    [InlineData(0)]
    [InlineData((1 << 29) + 1)]
    public void A_limit_out_of_range_is_refused(int value)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new TokenReaderOptions { MaxTokenLength = value });
        Assert.Throws<ArgumentOutOfRangeException>(() => new TokenReaderOptions { RegexWindow = value });
    }

    [Fact]
    public void A_match_past_its_timeout_is_an_error_with_its_place()
    {
        var text = new string('\n', 50_000) + new string('x', 60);

        var (before, fromStream) = SlowLexer.Open(new StringReader(text)).ToError();

        Assert.Equal(50_000, before.Length);
        Assert.All([fromStream, Assert.Throws<LexerException>(() => SlowLexer.Tokenize(text))], error =>
        {
            Assert.Equal("The rule Run ran past its timeout of 50 ms at line 50001, column 1.", error.Message);
            Assert.IsType<RegexMatchTimeoutException>(error.InnerException);
        });
    }

    [Fact]
    public void Positions_pass_two_to_the_31st()
    {
        const int Lines = (1 << 11) + 1, Width = 1 << 20;
        using var reader = LogLexer.Open(new PieceReader(Enumerable.Repeat(new string(' ', Width - 1) + "\n", Lines).Append(" far $")));

        Assert.True(reader.MoveNext());
        Assert.Equal((((long)Lines * Width) + 1, Lines + 1, 2, "far"), (reader.Start, reader.Line, reader.Column, reader.Text.ToString()));
        var error = Assert.Throws<LexerException>(() => reader.MoveNext());
        Assert.Equal((((long)Lines * Width) + 5, Lines + 1, 6), (error.Position, error.Line, error.Column));
    }
}
