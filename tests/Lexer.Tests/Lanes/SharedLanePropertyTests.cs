using Lexing.Tests.Harness;
using Lexing.Tests.PropertyTests;
using Lexing.Tests.Reference;
using static Lexing.Tests.Lanes.LaneCases;

namespace Lexing.Tests.Lanes;

/// <summary>Threads share a grammar's table, and the lexers of one thread share its windows.</summary>
public class SharedLanePropertyTests
{
    private static readonly string[] Names = ["many windows", "beyond ASCII", "lines that start in any mode", "a search"];

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public async Task Threads_that_start_on_a_new_grammar_at_once_get_their_own_tokens(int seed)
    {
        var random = new Random(seed);
        var grammar = new BuiltLexer(Code).Grammar;
        var cases = Enumerable.Range(0, 8).Select(_ => Case(Code, Jumble(random, 6000, [.. PlainCode, .. Wide]))).ToList();
        using var start = new Barrier(cases.Count);

        await Task.WhenAll(cases.Select(each => OnNewThread(() =>
        {
            start.SignalAndWait(TimeSpan.FromMinutes(1));
            for (var round = 0; round < 20; round++)
            {
                Assert.True(each.Tokens.SequenceEqual(grammar.Tokenize(each.Text)));
            }
        })));
    }

    // There are more readers than a thread has windows. Each thread also lexes on while its readers are with the other.
    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public async Task Readers_may_take_turns_and_move_between_threads(int seed)
    {
        var random = new Random(seed);
        var readers = Names.SelectMany(name =>
        {
            var spec = LaneCases.Grammars[All[name].Grammar];
            var (grammar, (text, tokens)) = (new BuiltLexer(spec).Grammar, Case(spec, All[name].Text(random)));
            return Enumerable.Range(0, 10)
                .Select(_ => (Reader: grammar.Open(new StringReader(text)), Expected: new Queue<Token<string>>(tokens)));
        }).ToArray();
        random.Shuffle(readers);
        var halves = readers.Chunk(readers.Length / 2).ToArray();
        var rounds = readers.Max(each => each.Expected.Count) / 100;
        using var swap = new Barrier(2);

        await Task.WhenAll(Enumerable.Range(0, 2).Select(thread => OnNewThread(() =>
        {
            try
            {
                for (var round = 0; round <= rounds; round++)
                {
                    foreach (var (index, (reader, expected)) in halves[(thread + (round / 4)) % 2].Index())
                    {
                        AssertNext(reader, expected, count: 100 + (10 * index));
                    }

                    swap.SignalAndWait();
                }
            }
            finally
            {
                swap.RemoveParticipant();
            }
        })));

        Assert.All(readers, each => Assert.False(each.Reader.MoveNext()));
    }

    [Theory]
    [MemberData(nameof(Rounds.Seeds), MemberType = typeof(Rounds))]
    public void A_lexer_goes_on_after_lexers_of_another_grammar_have_taken_its_window(int seed)
    {
        var random = new Random(seed);
        var (text, tokens) = Case(Code, All["many windows"].Text(random));
        var (other, otherText) = (new BuiltLexer(LaneCases.Grammars["modes"]).Grammar, All["lines that start in any mode"].Text(random));
        var seen = new List<Token<string>>();

        for (var lexer = new BuiltLexer(Code).Grammar.Lex(text); lexer.MoveNext();)
        {
            for (var count = random.Next(100) == 0 ? 20 : 0; count > 0; count--)
            {
                other.Lex(otherText).MoveNext();
            }

            seen.Add(new(lexer.Kind, lexer.Start, lexer.Length));
        }

        Assert.Equal(tokens, seen);
    }

    private static (string Text, List<Token<string>> Tokens) Case(GrammarSpec grammar, string text) =>
        (text, [.. new ReferenceLexer(grammar).Lex(text).Tokens.Select(token => new Token<string>(token.Kind, token.Start, token.Length))]);

    private static void AssertNext(TokenReader<string> reader, Queue<Token<string>> expected, int count)
    {
        for (; count > 0 && expected.TryDequeue(out var token); count--)
        {
            Assert.True(reader.MoveNext() && token == new Token<string>(reader.Kind, (int)reader.Start, reader.Length));
        }
    }

    private static Task OnNewThread(Action action) =>
        Task.Factory.StartNew(action, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
