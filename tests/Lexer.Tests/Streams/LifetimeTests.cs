using System.IO.Pipelines;
using System.Text;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

public class LifetimeTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Reset_and_Dispose_close_the_input_unless_it_is_left_open(bool leaveOpen)
    {
        using var first = PieceReader.Of("a", 1);
        using var second = new MemoryStream();
        var reader = LogLexer.Open(first, new() { LeaveOpen = leaveOpen });

        reader.Reset(first);
        Assert.False(first.IsClosed);
        reader.Reset(second);
        Assert.Equal((!leaveOpen, true), (first.IsClosed, second.CanRead));
        reader.Dispose();
        Assert.Equal(leaveOpen, second.CanRead);
    }

    [Fact]
    public async Task A_disposed_reader_refuses_all_but_Dispose()
    {
        var reader = LogLexer.Open(new StringReader("a b c "));
        reader.MoveNext();
        reader.Dispose();
        reader.Dispose();

        Assert.True(reader.Text.IsEmpty);
        Assert.Throws<ObjectDisposedException>(() => reader.MoveNext());
        Assert.Throws<ObjectDisposedException>(() => reader.Reset(TextReader.Null));
        await Assert.ThrowsAsync<ObjectDisposedException>(async () => await reader.MoveNextAsync());
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("@;\n @;\n  @;\n", 20)]
    [InlineData("@;\n @;\n  @;\n$", 30_000)]
    public void Reset_forgets_the_place_the_state_and_any_error(string last, int blankLines)
    {
        const string Next = "\uFEFF@1:1;\n @2:2;";
        var reader = OutlineLexer.Open(new StringReader(Repeat("\r\n", blankLines) + last));
        _ = Record.Exception(() =>
        {
            while (reader.MoveNext() && (last.EndsWith('$') || reader.Column < 3))
            {
            }
        });

        reader.Reset(new MemoryStream(Encoding.Unicode.GetBytes(Next)));

        Assert.Equal(Placed(Next, OutlineLexer.Tokenize(Next)), reader.ToEnd());
    }

    [Fact]
    public void A_null_input_is_refused()
    {
        Assert.Throws<ArgumentNullException>("reader", () => LogLexer.Open((TextReader)null!));
        Assert.Throws<ArgumentNullException>("stream", () => LogLexer.Open((Stream)null!));
    }

    [Fact]
    public async Task A_cancelled_wait_loses_nothing()
    {
        var pipe = new Pipe(new(pauseWriterThreshold: 0));
        using var reader = LogLexer.Open(pipe.Reader.AsStream());
        using var cancellation = new CancellationTokenSource();
        var sent = Encoding.UTF8.GetBytes(new string('\n', 30_000) + "'caf\u00E9';");
        await pipe.Writer.WriteAsync(sent.AsMemory(..^3));

        var waiting = reader.MoveNextAsync(cancellation.Token).AsTask();
        Assert.False(waiting.IsCompleted);
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
        await pipe.Writer.WriteAsync(sent.AsMemory(^3..));

        Assert.True(await reader.MoveNextAsync());
        Assert.Equal(("'caf\u00E9'", 30_000L, 30_001), (reader.Text.ToString(), reader.Start, reader.Line));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await reader.MoveNextAsync(cancellation.Token));
        Assert.True(await reader.MoveNextAsync());
        Assert.Equal(Log.Semicolon, reader.Kind);
    }

    [Fact]
    public void A_read_that_throws_loses_nothing()
    {
        var reader = LogLexer.Open(new PieceReader([new string(' ', 30_000) + "ab", null, "cd"]));

        Assert.Throws<TimeoutException>(() => reader.MoveNext());
        Assert.Equal([new("Word", 30_000, 4, "abcd", 1, 30_001)], reader.ToEnd());
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    public void Nothing_is_allocated_for_a_token_or_a_refill(string encoding, bool isAsync)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes(Repeat("key: value f() caf\u00E9\r\n", 30_000));
        using var reader = ContextLexer.Open(new MemoryStream(bytes));
        Step(20_000);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Step(200_000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Step(int count)
        {
            for (var i = 0; i < count; i++)
            {
                if (!(isAsync ? Finished(reader.MoveNextAsync()) : reader.MoveNext()) || reader.Line + reader.Column
                    + reader.Text.Length < 3)
                {
                    Assert.Fail("The tokens end early.");
                }
            }
        }

        static bool Finished(ValueTask<bool> step) => step.IsCompleted && step.Result;
    }
}
