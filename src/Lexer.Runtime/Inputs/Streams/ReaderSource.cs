namespace Lexing.Inputs;

[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing.")]
internal sealed class ReaderSource(TextReader reader) : CharSource
{
    /// <summary>A read whose wait was cancelled. It goes on into the same part of the buffer, and the next read takes its result.</summary>
    private Task<int>? _unfinished;

    private readonly StreamReader? _mayFallSilent = StreamReaderBuffer.IsOnLiveStream(reader) ? (StreamReader)reader : null;

    private CancellationTokenSource? _closing;

    public override IDisposable Input => reader;

    public override bool IsReading => _unfinished is { IsCompleted: false };

    public override int Read(ArraySegment<char> free)
    {
        if (_unfinished is not { } read)
            return reader.Read(free.Array!, free.Offset, CountToAskFor(free));
        _unfinished = null;
        return read.GetAwaiter().GetResult();
    }

    public override ValueTask<int> ReadAsync(ArraySegment<char> free, CancellationToken cancellation)
    {
        // A StreamReader reads on until the buffer is full. If it is cancelled meanwhile, it drops what it has already copied.
        if (_unfinished is null && (reader is not StreamReader || !cancellation.CanBeCanceled))
            return reader.ReadAsync(free.AsMemory(0, CountToAskFor(free)), cancellation);

        if (_unfinished is null)
        {
            var read = reader.ReadAsync(free.AsMemory(0, CountToAskFor(free)), (_closing ??= new()).Token);
            if (read.IsCompleted)
                return read;
            _unfinished = read.AsTask();
        }

        return WaitFor(_unfinished, cancellation);
    }

    public override void Close(bool returnsBuffers) => _closing?.Cancel();

    /// <summary>What the reader has decoded, or else one character, so that it never waits with text in hand.</summary>
    private int CountToAskFor(ArraySegment<char> free) =>
        _mayFallSilent is null ? free.Count : Math.Clamp(StreamReaderBuffer.Count(_mayFallSilent), 1, free.Count);

    private async ValueTask<int> WaitFor(Task<int> read, CancellationToken cancellation)
    {
        await ((Task)read).WaitAsync(cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!read.IsCompleted)
            throw new OperationCanceledException(cancellation);
        _unfinished = null;
        return await read.ConfigureAwait(false);
    }
}
