using System.Text;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

/// <summary>The texts are several times as long as the buffer, so the window moves.</summary>
public class RefillTests
{
    private const int BufferSize = 1 << 15;

    [Theory]
    [InlineData(1)]
    [InlineData(1021)]
    [InlineData(int.MaxValue)]
    public void A_long_text_gives_the_tokens_and_places_of_the_span(int readSize)
    {
        string[] pieces = ["key: ", "word", "()", "\r\n", "\r", "\n", "-", "#", "!", " ", "\uD83D\uDE80", "\uFEFF"];
        var random = new Random(readSize);
        var text = "\uFEFF#" + string.Concat(random.GetItems(pieces, 50_000)) + "!";

        AssertSame(
            Placed(text, ContextLexer.Tokenize(text)), ContextLexer.Open(PieceReader.Of(text, Math.Min(readSize, text.Length))).ToEnd());
    }

    [Fact]
    public void The_buffer_may_end_at_any_character()
    {
        const string Tricky = "key: value\r\n-f()\uD83D\uDE80\uFEFF#!\r\r\n-";
        for (var inside = 0; inside <= Tricky.Length; inside++)
        {
            var text = new string('z', BufferSize - inside - 1) + "\n" + Tricky + Tricky;

            AssertSame(Placed(text, ContextLexer.Tokenize(text)), ContextLexer.Open(new StringReader(text)).ToEnd());
        }
    }

    [Fact]
    public void A_read_may_end_at_any_character()
    {
        const string Text = "ab\uD83D\uDE80c\r\ncd\r\nef";
        for (var cut = 0; cut <= Text.Length; cut++)
        {
            Assert.Equal(
                [("Word", 1, 1), ("Rocket", 1, 3), ("Word", 1, 5), ("Word", 2, 1), ("Word", 3, 1)],
                LogLexer.Open(new PieceReader([Text[..cut], Text[cut..]])).ToEnd().Select(token => (token.Kind, token.Line, token.Column)));
        }
    }

    [Theory]
    [InlineData("ab\r\n", 50_001, 1)]
    [InlineData("ab\r", 50_001, 1)]
    [InlineData("ab ", 1, 150_001)]
    public void Lines_are_right_when_only_the_last_token_asks(string unit, int line, int column)
    {
        using var reader = LogLexer.Open(new StringReader(Repeat(unit, 50_000) + ";"));
        while (reader.MoveNext() && reader.Kind != Log.Semicolon)
        {
        }

        Assert.Equal((50_000L * unit.Length, line, column), (reader.Start, reader.Line, reader.Column));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5000)]
    public void An_action_knows_its_line_and_column(int readSize)
    {
        const int Lines = 9000;
        var text = string.Concat(
            Enumerable.Range(0, Lines).Select(i => $"{new string(' ', i % 3)}@{i + 1}:{(i % 3) + 1};{(i % 2 == 0 ? "\n" : "\r\n")}"));

        var tokens = OutlineLexer.Open(PieceReader.Of(text, readSize)).ToEnd();

        Assert.Equal(Lines, tokens.Count(token => token.Kind == "Placed"));
        AssertSame(Placed(text, OutlineLexer.Tokenize(text)), tokens);
    }

    [Fact]
    public void Captures_and_values_are_those_of_the_current_token()
    {
        using var reader =
            LogLexer.Open(new StringReader(string.Concat(Enumerable.Range(0, 10_000).Select(i => $"{i}.{i % 7} 'a\\t{i}' "))));
        for (var i = 0; i < 10_000; i++)
        {
            Assert.True(reader.MoveNext());
            Assert.Equal($"{i} {i % 7}", $"{reader.Capture("whole")} {reader.Capture("fraction")}");
            Assert.Equal(i + (i % 7 / 10m), reader.ParseNumber<decimal>());
            Assert.True(reader.MoveNext());
            Assert.Equal($"a\t{i}", reader.Unquote());
        }
    }

    [Fact]
    public void A_capture_on_a_regex_sees_the_text_behind_its_token()
    {
        using var reader = ContextLexer.Open(PieceReader.Of(Repeat("key: value ", 8000), 7));
        var initials = new StringBuilder();
        while (reader.MoveNext())
        {
            initials.Append(reader.Kind == Context.Value ? reader.Capture("initial") : []);
        }

        Assert.Equal(new string('v', 8000), initials.ToString());
    }

    [Theory]
    [InlineData("$")]
    [InlineData("\uD83D\uDE00")]
    [InlineData("'never\r\nclosed")]
    [InlineData("'a\r\nb\\\n'")]
    public void An_error_is_that_of_the_span(string fault)
    {
        var text = Repeat("ab\r\n", 30_000) + "  " + fault;
        var expected = Assert.Throws<LexerException>(() => LogLexer.Tokenize(text));

        foreach (var readSize in new[] { 1, text.Length })
        {
            var (before, error) = LogLexer.Open(PieceReader.Of(text, readSize)).ToError();

            Assert.Equal(
                (60_000, expected.Message, 120_002L, 30_001, 3), (before.Length, error.Message, error.Position, error.Line, error.Column));
        }
    }

    [Fact]
    public void A_bad_value_is_placed_in_the_stream()
    {
        using var reader = LogLexer.Open(new StringReader(new string('\n', 100_000) + " 300"));
        reader.MoveNext();

        var error = Assert.Throws<LexerException>(() => reader.ParseNumber<byte>());

        Assert.Equal((100_001L, 100_001, 2), (error.Position, error.Line, error.Column));
    }
}
