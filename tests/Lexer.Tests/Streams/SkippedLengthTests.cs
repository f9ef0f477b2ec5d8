namespace Lexing.Tests.Streams;

internal enum Skipping
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern(@"/\*[^*]*\*/", Skip = true)] Block,
    [TokenPattern(@"#[^\n]*", Skip = true)] Line,
    [TokenPattern(@"(['""])[x]*\1", Skip = true)] OnRegex,
    [TokenLiteral("<", Action = "SkipTag")] Tag,
    [TokenPattern("k(?:x*!)?")] Key,
    [TokenLiteral(";")] Semicolon,
    [TokenUnmatched(Skip = true)] Other,
}

internal ref partial struct SkippingLexer
{
    private void SkipTag()
    {
        ConsumeThrough(">");
        SkipToken();
    }
}

/// <summary>Whether skipped text is past <c>MaxTokenLength</c> does not depend on the size of the reads.</summary>
public class SkippedLengthTests
{
    private const int Limit = 100, RegexWindow = 50;

    private static readonly TokenReaderOptions Options = new() { MaxTokenLength = Limit, RegexWindow = RegexWindow };

    private static readonly Grammar<string> Built = new GrammarBuilder<string>()
        .Pattern("Space", @"\s+", skip: true)
        .Pattern("Block", @"/\*[^*]*\*/", skip: true)
        .Pattern("Line", @"#[^\n]*", skip: true)
        .Pattern("OnRegex", @"(['""])[x]*\1", skip: true)
        .Pattern("Tag", "<[^>]*>", skip: true)
        .Pattern("Key", "k(?:x*!)?")
        .Literal("Semicolon", ";")
        .Unmatched("Other", skip: true)
        .Build();

    [Theory]
    [InlineData("/*", "*/")]
    [InlineData("#", "")]
    [InlineData("'", "'")]
    [InlineData("<", ">")]
    public async Task A_skipped_token_may_be_as_long_as_the_limit_and_no_longer(string opener, string closer)
    {
        await AssertAlways("; ;", Text(Limit));
        await AssertAlways("; error at 2", Text(Limit + 1));
        await AssertAlways("; error at 2", Text(9000));

        string Text(int length) => $"; {opener.PadRight(length - closer.Length, 'x')}{closer}\n;";
    }

    // A rule on its regex may need its window on top of its token, so in this grammar every attempt may see that much.
    [Theory]
    [InlineData("k", "; k ;")]
    [InlineData("/*", "; ;")]
    public async Task An_attempt_that_fails_past_the_limit_is_an_error_too(string opener, string withinLimit)
    {
        await AssertAlways(withinLimit, Text(Limit + RegexWindow));
        await AssertAlways("; error at 2", Text(Limit + RegexWindow + 1));
        await AssertAlways("; error at 2", Text(9000));

        string Text(int attemptLength) => $"; {opener.PadRight(attemptLength - 1, 'x')}{(opener == "k" ? "x" : "*")};";
    }

    [Theory]
    [InlineData(" ")]
    [InlineData(" \r\n\t")]
    [InlineData("~")]
    [InlineData("/")]
    [InlineData("/**/")]
    public Task Skipped_blanks_and_unmatched_text_pass_at_any_length(string unit) =>
        AssertAlways("; ;", $";{Reading.Repeat(unit, 3000)};");

    [Theory]
    [InlineData(1)]
    [InlineData(10_000)]
    public void An_indentation_may_be_as_long_as_the_limit_and_no_longer(int readSize)
    {
        Assert.Equal(["Indent", "Placed", "Newline", "Dedent"], Open(Limit).ToEnd().Select(token => token.Kind));
        var error = Open(Limit + 1).ToError().Error;
        Assert.Contains($"limit of {Limit} characters at line 1, column 1", error.Message, StringComparison.Ordinal);

        TokenReader<Outline> Open(int width) =>
            OutlineLexer.Open(PieceReader.Of($"{new string(' ', width)}@1:{width + 1};", readSize), Options);
    }

    private static async Task AssertAlways(string expected, string text)
    {
        foreach (var (wire, readSize) in new[] { (Wire.Reader, 1), (Wire.Stream, 7), (Wire.StreamAsync, 150), (Wire.ReaderAsync, 50_000) })
        {
            Assert.Equal((readSize, expected), (readSize, await Show(peer => peer.Open(SkippingLexer.Open, SkippingLexer.Open, Options))));
            Assert.Equal((readSize, expected), (readSize, await Show(peer => peer.Open(Built.Open, Built.Open, Options))));

            async Task<string> Show<TKind>(Func<Peer, TokenReader<TKind>> open)
            {
                var peer = new Peer(wire).Send(text, readSize).Close();
                using var reader = open(peer);
                var (texts, error) = await peer.Drain(reader);
                if (error is not null)
                {
                    Assert.Contains($"limit of {Limit} characters", error.Message, StringComparison.Ordinal);
                    texts.Add($"error at {Assert.IsType<LexerException>(error).Position}");
                }

                return string.Join(' ', texts);
            }
        }
    }
}
