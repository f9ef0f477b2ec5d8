using System.IO.Pipelines;
using System.Text;

namespace Lexing.Tests.Streams;

public class PromptnessTests
{
    [Theory]
    [InlineData(";", ";")]
    [InlineData("ab", "")]
    [InlineData("ab\n", "ab")]
    [InlineData("ab\r", "ab")]
    [InlineData("a=", "a")]
    [InlineData("a==", "a|==")]
    [InlineData("'a'", "'a'")]
    [InlineData("1.", "")]
    [InlineData("1.;", "1|.|;")]
    [InlineData("\uD83D\uDE80", "\uD83D\uDE80")]
    public void A_token_comes_as_soon_as_it_is_decided(string sent, string expected)
    {
        Assert.Equal(expected, BeforeWaiting(LogLexer.Open(new PieceReader([sent, null]))));
        Assert.Equal(expected, BeforeWaiting(LogLexer.Open(OneByOne(sent))));
    }

    [Theory]
    [InlineData("'", "'", "'")]
    [InlineData("", " ", "")]
    [InlineData("", ";", "|;")]
    public void So_does_a_long_token(string opener, string sent, string expected)
    {
        var body = opener + new string('a', 100_000);

        Assert.Equal(body + expected, BeforeWaiting(LogLexer.Open(OneByOne(body + sent))));
    }

    [Fact]
    public void A_regex_waits_only_for_what_its_pattern_can_see()
    {
        Assert.Equal("", BeforeWaiting(ContextLexer.Open(OneByOne("f("))));
        Assert.Equal("f", BeforeWaiting(ContextLexer.Open(OneByOne("f() "))));
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "\uFEFF")]
    public async Task Telling_the_encoding_holds_no_token_back(string encoding, string mark)
    {
        var pipe = new Pipe();
        using var reader = LogLexer.Open(pipe.Reader.AsStream());
        for (var round = 0; round < 3; round++)
        {
            await pipe.Writer.WriteAsync(Encoding.GetEncoding(encoding).GetBytes(round == 0 ? mark + ";" : ";"));

            Assert.True(await reader.MoveNextAsync().AsTask().WaitAsync(TimeSpan.FromSeconds(30)));
            Assert.Equal((Log.Semicolon, mark.Length + round), (reader.Kind, reader.Start));
        }
    }

    private static PieceReader OneByOne(string sent) => new([.. sent.Select(c => c.ToString()), null]);

    private static string BeforeWaiting<TKind>(TokenReader<TKind> reader)
    {
        using (reader)
        {
            var texts = new List<string>();
            Assert.Throws<TimeoutException>(() =>
            {
                while (reader.MoveNext())
                {
                    texts.Add(reader.Text.ToString());
                }
            });
            return string.Join('|', texts);
        }
    }
}
