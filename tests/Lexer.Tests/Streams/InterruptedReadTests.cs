using System.Buffers;
using System.IO.Pipelines;
using System.Runtime.InteropServices;
using System.Text;
using static Lexing.Tests.Streams.Reading;

namespace Lexing.Tests.Streams;

/// <summary>A read that is cancelled, throws or is left pending loses no text and spoils none.</summary>
public class InterruptedReadTests
{
    /// <summary>Only ends a test that would hang.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    // A StreamReader reads 1,024 bytes at a time, and after a full read it reads again before it returns.
    [Theory]
    [InlineData("abc ", 255, true)]
    [InlineData("abc ", 256, true)]
    [InlineData("abc ", 512, true)]
    [InlineData("'\u00E9'", 256, true)]
    [InlineData("abc ", 10_240, true)]
    [InlineData("abc ", 256, false)]
    [InlineData("'\u00E9'", 10_240, false)]
    public async Task A_cancelled_wait_loses_nothing_wherever_the_text_stops(string unit, int count, bool throughStreamReader)
    {
        var pipe = new Pipe(new(pauseWriterThreshold: 0));
        var stream = pipe.Reader.AsStream();
        using var reader = throughStreamReader ? LogLexer.Open(new StreamReader(stream)) : LogLexer.Open(stream);
        var texts = new List<string>();
        for (var round = 0; round < 2; round++)
        {
            await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(Repeat(unit, count)));
            using var cancellation = new CancellationTokenSource();
            var waiting = ReadAll(cancellation.Token);
            await cancellation.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting.WaitAsync(Patience));
        }

        await pipe.Writer.WriteAsync("end"u8.ToArray());
        await pipe.Writer.CompleteAsync();
        await ReadAll(default).WaitAsync(Patience);

        Assert.Equal((2 * count) + 1, texts.Count);
        Assert.Equal([.. Enumerable.Repeat(unit.Trim(), 2 * count), "end"], texts);

        async Task ReadAll(CancellationToken token)
        {
            while (await reader.MoveNextAsync(token))
            {
                texts.Add(reader.Text.ToString());
            }
        }
    }

    [Fact]
    public async Task A_cancelled_wait_can_be_followed_by_a_blocking_one()
    {
        var pipe = new Pipe();
        using var reader = LogLexer.Open(new StreamReader(pipe.Reader.AsStream()));
        using var cancellation = new CancellationTokenSource();
        await pipe.Writer.WriteAsync(Encoding.UTF8.GetBytes(new string('a', 1024)));
        var waiting = reader.MoveNextAsync(cancellation.Token).AsTask();
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting.WaitAsync(Patience));
        await pipe.Writer.WriteAsync("b;"u8.ToArray());
        await pipe.Writer.CompleteAsync();

        var tokens = await Task.Run(reader.ToEnd).WaitAsync(Patience);

        Assert.Equal([1025, 1], tokens.Select(token => token.Length));
    }

    [Theory]
    [MemberData(nameof(Peer.Wires), MemberType = typeof(Peer))]
    public async Task A_read_that_throws_comes_after_the_tokens_at_hand_and_loses_nothing(Wire wire)
    {
        foreach (var failure in new Exception[] { new IOException(), new OperationCanceledException() })
        {
            var body = new string('b', 3000);
            var peer = new Peer(wire).Send($"a;'{body}", 1460).Throw(failure).Send("c';d").Close();
            using var reader = peer.Open(LogLexer.Open, LogLexer.Open);

            var (before, error) = await peer.Drain(reader);
            var (after, noError) = await peer.Drain(reader);

            Assert.Equal(["a", ";"], before);
            Assert.IsAssignableFrom(failure.GetType(), error);
            Assert.Equal([$"'{body}c'", ";", "d"], after);
            Assert.Null(noError);
        }
    }

    [Theory]
    [InlineData(Wire.Reader, 255)]
    [InlineData(Wire.Reader, 256)]
    [InlineData(Wire.ReaderAsync, 255)]
    [InlineData(Wire.ReaderAsync, 256)]
    public async Task A_stream_that_throws_under_a_StreamReader_loses_nothing(Wire wire, int count)
    {
        var peer = new Peer(wire).Send(Repeat("abc ", count)).Throw(new IOException()).Send("end").Close();
        using var reader = LogLexer.Open(new StreamReader(peer.AsStream()));

        var (before, error) = await peer.Drain(reader);
        var (after, _) = await peer.Drain(reader);

        Assert.IsType<IOException>(error);
        Assert.Equal(count + 1, before.Count + after.Count);
    }

    [Theory]
    [InlineData(Wire.Reader, 255)]
    [InlineData(Wire.Reader, 256)]
    [InlineData(Wire.ReaderAsync, 255)]
    [InlineData(Wire.ReaderAsync, 256)]
    public async Task A_StreamReader_holds_no_token_back_from_a_silent_peer(Wire wire, int count)
    {
        var peer = new Peer(wire).Send(Repeat("abc ", count));
        using var reader = LogLexer.Open(new StreamReader(peer.AsStream()));

        Assert.Equal(count, (await peer.Drain(reader)).Texts.Count);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task A_buffer_that_a_pending_read_holds_is_not_given_to_the_pool(bool isStream, bool resets)
    {
        var (chars, bytes) = (new LateRead<char>(), new LateRead<byte>());
        var reader = isStream ? LogLexer.Open(new LateStream(bytes)) : LogLexer.Open(new LateReader(chars));
        var pending = reader.MoveNextAsync().AsTask();
        if (resets)
        {
            reader.Reset(new StringReader("one"));
        }

        reader.Dispose();
        var isPooled = isStream ? bytes.IsInPool() : chars.IsInPool();
        chars.Finish("late;");
        bytes.Finish("late;"u8);

        Assert.False(isPooled);
        await AssertGivesNoToken(pending);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_read_that_ends_after_a_reset_leaves_the_new_input_alone(bool isStream)
    {
        var (chars, bytes) = (new LateRead<char>(), new LateRead<byte>());
        using var reader = isStream ? LogLexer.Open(new LateStream(bytes)) : LogLexer.Open(new LateReader(chars));
        var pending = reader.MoveNextAsync().AsTask();
        reader.Reset(new MemoryStream("one two three"u8.ToArray()));
        Assert.True(reader.MoveNext());

        chars.Finish("1;2;3;4;5;6;7;");
        bytes.Finish("1;2;3;4;5;6;7;"u8);
        await AssertGivesNoToken(pending);

        Assert.Equal("one", reader.Text.ToString());
        Assert.Equal(["two", "three"], reader.ToEnd().Select(token => token.Text));
    }

    private static async Task AssertGivesNoToken(Task<bool> pending)
    {
        try
        {
            Assert.False(await pending.WaitAsync(Patience));
        }
        catch (Exception error) when (error is InvalidOperationException or OperationCanceledException)
        {
            // A clear refusal will do as well. An ObjectDisposedException is one.
        }
    }

    /// <summary>A read that writes into its buffer only when told to, even after its input was closed. Later reads meet the end.</summary>
    private sealed class LateRead<T>
    {
        private readonly TaskCompletionSource<int> done = new();
        private Memory<T> buffer;

        public ValueTask<int> Begin(Memory<T> into)
        {
            buffer = into;
            return done.Task.IsCompleted ? new(0) : new(done.Task);
        }

        public void Finish(ReadOnlySpan<T> text)
        {
            var count = Math.Min(text.Length, buffer.Length);
            text[..count].CopyTo(buffer.Span);
            done.SetResult(count);
        }

        // The pool first hands a thread the arrays that it returned last.
        public bool IsInPool()
        {
            Assert.True(MemoryMarshal.TryGetArray<T>(buffer, out var held) && held.Count > 0, "No read is pending.");
            return Enumerable.Range(0, 4).Any(_ => ArrayPool<T>.Shared.Rent(held.Array!.Length) == held.Array);
        }
    }

    private sealed class LateReader(LateRead<char> read) : TextReader
    {
        public override ValueTask<int> ReadAsync(Memory<char> buffer, CancellationToken cancellationToken = default) => read.Begin(buffer);
    }

    private sealed class LateStream(LateRead<byte> read) : ReadOnlyStream
    {
        public override int Read(Span<byte> buffer) => throw new NotSupportedException();

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => read.Begin(buffer);
    }
}
