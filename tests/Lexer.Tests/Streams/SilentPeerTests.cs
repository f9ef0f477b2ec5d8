using System.Globalization;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

internal enum Message
{
    [TokenPattern(@"\{[0-9]+\}", Action = "ReadCounted")] Counted,
    [TokenPattern("<<(?<tag>[A-Z]+)", Action = "ReadHeredoc")] Heredoc,
    [TokenLiteral("/*", Action = "ReadNested")] Nested,
    [TokenLiteral("[", Action = "ReadThrough")] Through,
    [TokenLiteral("#", Action = "ReadLine")] Line,
    [TokenLiteral("$", Action = "ReadByPeeking")] Peeked,
    [TokenLiteral("?", Guard = "EndsInBang")] Guarded,
    [TokenPattern(@"(['""])[a-z]*\1")] Backreference,
    [TokenLiteral(";")] Semicolon,
    [TokenUnmatched] Other,
}

internal ref partial struct MessageLexer
{
    public static int Attempts { get; set; }

    private void ReadCounted()
    {
        Attempts++;
        Consume(int.Parse(Text[1..^1], CultureInfo.InvariantCulture));
    }

    private void ReadHeredoc()
    {
        var tag = Capture("tag");
        while (ConsumeThrough("\n"))
        {
            if (TryConsume(tag) && Peek() is '\r' or '\n' or -1)
            {
                return;
            }
        }

        Fail($"The heredoc has no line {tag}");
    }

    private void ReadNested()
    {
        Attempts++;
        if (!ConsumeNested("/*", "*/"))
        {
            Fail("The comment is not closed");
        }
    }

    private void ReadThrough()
    {
        Attempts++;
        ConsumeThrough("]]>");
    }

    private void ReadLine()
    {
        Attempts++;
        ConsumeUntilAny("\r\n");
    }

    private void ReadByPeeking()
    {
        while (Peek() == 'a')
        {
            Consume();
        }
    }

    private bool EndsInBang()
    {
        var offset = 1;
        while (Peek(offset) == 'a')
        {
            offset++;
        }

        return Peek(offset) == '!';
    }
}

/// <summary>A reader never waits while the text at hand decides a token.</summary>
public class SilentPeerTests
{
    private const int PacketSize = 1460;

    /// <summary>From a body of letters: a token, and what must follow to decide it.</summary>
    private static readonly Dictionary<string, Func<string, (string Token, string After)>> Messages = new()
    {
        ["counted"] = body => ($"{{{body.Length}}}{body}", ""),
        ["counted, then more"] = body => ($"{{{body.Length}}}{body}", ";"),
        ["heredoc"] = body => ($"<<END\n{body}\nENDLESS\nEND", "\n"),
        ["nested"] = body => ($"/* /* {body} */ */", ""),
        ["through"] = body => ($"[{body}]]]>", ""),
        ["line"] = body => ($"#{body}", "\n"),
        ["peeked"] = body => ($"${body}", ";"),
        ["guarded"] = body => ("?", $"{body}!"),
        ["backreference"] = body => ($"'{body}'", ";"),
        ["unmatched"] = body => (body, ";"),
    };

    private static readonly Grammar<string> Built = new GrammarBuilder<string>()
        .Pattern("Backreference", @"(['""])[a-z]*\1").Literal("Semicolon", ";").Unmatched("Other").Build();

    public static TheoryData<string, int> Cases => Combine(Messages.Keys);

    public static TheoryData<string, int> CasesWithoutCallbacks => Combine(["backreference", "unmatched"]);

    [Theory]
    [MemberData(nameof(Cases))]
    public Task A_complete_message_comes_though_nothing_follows(string name, int length) =>
        AssertDelivered(Messages[name](new('a', length)), peer => peer.Open(MessageLexer.Open, MessageLexer.Open));

    [Theory]
    [MemberData(nameof(CasesWithoutCallbacks))]
    public Task So_it_does_from_a_built_grammar(string name, int length) =>
        AssertDelivered(Messages[name](new('a', length)), peer => peer.Open(Built.Open, Built.Open));

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task An_indent_comes_with_the_first_token_after_many_blanks(Wire wire)
    {
        var peer = new Peer(wire).Send(new(' ', 3000), PacketSize).Send("@1:3001;");
        using var reader = peer.Open(OutlineLexer.Open, OutlineLexer.Open);

        Assert.Equal(["", "@1:3001;"], (await peer.Drain(reader)).Texts);
    }

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task A_regex_that_fails_at_once_holds_no_token_back(Wire wire)
    {
        var grammar = new GrammarBuilder<string>()
            .Pattern("Script", @"(?<=<script>)[\s\S]*?(?=</script>)").Pattern("Word", "[a-z]+").Literal("Semicolon", ";").Build();
        var peer = new Peer(wire).Send("a;b;");
        using var reader = peer.Open(grammar.Open, grammar.Open);

        Assert.Equal(["a", ";", "b", ";"], (await peer.Drain(reader)).Texts);
    }

    [Theory]
    [InlineData("counted")]
    [InlineData("nested")]
    [InlineData("through")]
    [InlineData("line")]
    public async Task An_action_does_not_run_again_for_each_of_2000_packets(string name)
    {
        var (token, after) = Messages[name](new('a', 200_000));
        var peer = new Peer(Wire.Reader).Send(token + after, 100).Close();
        using var reader = peer.Open(MessageLexer.Open, MessageLexer.Open);
        MessageLexer.Attempts = 0;

        Assert.True(await peer.Step(reader));
        Assert.Equal(token.Length, reader.Length);
        Assert.InRange(MessageLexer.Attempts, 1, 100);
    }

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task Requests_are_answered_one_by_one(Wire wire)
    {
        var peer = new Peer(wire);
        using var reader = peer.Open(MessageLexer.Open, MessageLexer.Open);
        for (var length = 0; length < 6000; length += 199)
        {
            var request = $"{{{length}}}{Repeat(";", length)}";
            peer.Send(request, PacketSize);

            Assert.True(await peer.Step(reader));
            Assert.Equal((Message.Counted, request.Length), (reader.Kind, reader.Length));
        }
    }

    private static TheoryData<string, int> Combine(IEnumerable<string> names)
    {
        var cases = new TheoryData<string, int>();
        foreach (var name in names)
        {
            Array.ForEach([10, 1500, 40_000], length => cases.Add(name, length));
        }

        return cases;
    }

    // A last packet of one or two characters cuts the closer in each place.
    private static async Task AssertDelivered<TKind>((string Token, string After) message, Func<Peer, TokenReader<TKind>> open)
    {
        var text = message.Token + message.After;
        foreach (var wire in Enum.GetValues<Wire>())
        {
            foreach (var last in new[] { 0, 1, 2 })
            {
                var peer = new Peer(wire).Send(text[..^last], PacketSize).Send(text[^last..]);
                using var reader = open(peer);

                Assert.True(await peer.Step(reader));
                Assert.Equal(message.Token, reader.Text.ToString());
            }
        }
    }
}
