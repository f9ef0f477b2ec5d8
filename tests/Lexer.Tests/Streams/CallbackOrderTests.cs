using System.Globalization;

namespace Lexing.Tests.Streams;

internal enum Fed
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern("[a-z]+", Action = "LookUp")] Name,
    TypeName,
    [TokenPattern("[0-9]+", Action = "Parse")] Number,
    [TokenLiteral("!", Guard = "Throw")] Bang,
    [TokenPattern("#x", Guard = "SecondGuard")] Second,
    [TokenPattern("[#$]y", Guard = "ThirdGuard")] Third,
    [TokenLiteral("#z", Guard = "FirstGuard")] First,
    [TokenLiteral("#")] Hash,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

internal ref partial struct FedLexer
{
    public static HashSet<string> TypeNames { get; } = [];

    public static List<string> Calls { get; } = [];

    private static bool Throw() => throw new OverflowException();

    private void LookUp()
    {
        Calls.Add(Text.ToString());
        Kind = TypeNames.Contains(Text.ToString()) ? Fed.TypeName : Fed.Name;
    }

    private void Parse() => _ = int.Parse(Text, CultureInfo.InvariantCulture);

    private bool FirstGuard() => Note("first");

    private bool SecondGuard() => Note("second");

    private bool ThirdGuard() => Note("third");

    private bool Note(string guard)
    {
        Calls.Add($"{guard} at {Start}");
        return false;
    }
}

/// <summary>Callbacks run in step with the caller, so that their effects and exceptions come where they would on a span.</summary>
public class CallbackOrderTests
{
    public CallbackOrderTests()
    {
        FedLexer.TypeNames.Clear();
        FedLexer.Calls.Clear();
    }

    public static TheoryData<string> Throwing => ["a b c 99999999999 d", "a b c ! d"];

    [Theory]
    [MemberData(nameof(Throwing))]
    public async Task A_reader_gives_the_tokens_before_an_exception(string text)
    {
        foreach (var wire in Enum.GetValues<Wire>())
        {
            var peer = new Peer(wire).Send(text).Close();
            using var reader = peer.Open(FedLexer.Open, FedLexer.Open);

            var (texts, error) = await peer.Drain(reader);

            Assert.Equal(["a", "b", "c"], texts);
            Assert.IsType<OverflowException>(error);
        }
    }

    [Theory]
    [MemberData(nameof(Throwing))]
    public void So_does_Fill(string text)
    {
        var count = 0;

        Assert.Throws<OverflowException>(() =>
        {
            var lexer = new FedLexer(text);
            count = lexer.Fill(new Token<Fed>[10]);
            lexer.Fill(new Token<Fed>[10]);
        });
        Assert.Equal(3, count);
    }

    [Theory]
    [MemberData(nameof(Throwing))]
    public void So_does_Tokenize_into_a_list(string text)
    {
        var tokens = new List<Token<Fed>>();

        Assert.Throws<OverflowException>(() => FedLexer.Tokenize(text, tokens));
        Assert.Equal([0, 2, 4], tokens.Select(token => token.Start));
    }

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task A_parser_can_feed_names_back(Wire wire)
    {
        var peer = new Peer(wire).Send("size size int size int").Close();
        using var reader = peer.Open(FedLexer.Open, FedLexer.Open);
        var kinds = new List<Fed>();
        while (await peer.Step(reader))
        {
            kinds.Add(reader.Kind);
            FedLexer.TypeNames.Add(reader.Text.ToString());
        }

        Assert.Equal([Fed.Name, Fed.TypeName, Fed.Name, Fed.TypeName, Fed.TypeName, Fed.Newline], kinds);
    }

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task A_reader_runs_no_callback_ahead_of_its_caller(Wire wire)
    {
        var peer = new Peer(wire).Send(Reading.Repeat("ab ", 4000)).Close();
        using var reader = peer.Open(FedLexer.Open, FedLexer.Open);
        for (var count = 1; count <= 4000; count++)
        {
            Assert.True(await peer.Step(reader));
            Assert.Equal(count, FedLexer.Calls.Count);
        }
    }

    [Fact]
    public void Nor_does_a_lexer_on_a_span()
    {
        var lexer = new FedLexer(Reading.Repeat("ab ", 4000));
        for (var count = 1; count <= 4000; count++)
        {
            Assert.True(lexer.MoveNext());
            Assert.Equal(count, FedLexer.Calls.Count);
        }
    }

    [Fact]
    public void An_action_runs_once_for_a_token_after_an_indent_or_dedents()
    {
        FedLexer.Tokenize("a\n b\n  c\nd");

        Assert.Equal(["a", "b", "c", "d"], FedLexer.Calls);
    }

    // A literal ranks above the patterns, since it wins a tie.
    [Fact]
    public void Guards_run_in_rank_order_where_their_first_character_fits()
    {
        FedLexer.Tokenize("1 # 2");

        Assert.Equal(["first at 2", "second at 2", "third at 2"], FedLexer.Calls);
    }
}
