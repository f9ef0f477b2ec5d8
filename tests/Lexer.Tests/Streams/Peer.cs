using System.Text;

namespace Lexing.Tests.Streams;

public enum Wire
{
    Reader,
    ReaderAsync,
    Stream,
    StreamAsync,
}

/// <summary>
/// The far end of an open connection that carries ASCII. A read takes at most one packet.
/// One that would have to wait throws a <see cref="SilenceException"/>, so a test that fails does not hang.
/// </summary>
internal sealed class Peer(Wire wire)
{
    private readonly Queue<object> events = new();
    private ReadOnlyMemory<char> packet;
    private bool isClosed;

    public static TheoryData<Wire> Wires => [.. Enum.GetValues<Wire>()];

    public Peer Send(string text, int packetSize = int.MaxValue)
    {
        for (var start = 0; start < text.Length; start += Math.Min(packetSize, text.Length))
        {
            events.Enqueue(text.Substring(start, Math.Min(packetSize, text.Length - start)));
        }

        return this;
    }

    /// <summary>Makes one read throw, after what has been sent.</summary>
    public Peer Throw(Exception error)
    {
        events.Enqueue(error);
        return this;
    }

    public Peer Close()
    {
        isClosed = true;
        return this;
    }

    public TextReader AsReader() => new PeerReader(this);

    public Stream AsStream() => new PeerStream(this);

    /// <summary>Takes a lexer's two <c>Open</c> methods, and calls the one for this wire.</summary>
    public TokenReader<TKind> Open<TKind>(
        Func<TextReader, TokenReaderOptions?, TokenReader<TKind>> openReader,
        Func<Stream, Encoding?, TokenReaderOptions?, TokenReader<TKind>> openStream,
        TokenReaderOptions? options = null) =>
        wire is Wire.Reader or Wire.ReaderAsync ? openReader(AsReader(), options) : openStream(AsStream(), null, options);

    public ValueTask<bool> Step<TKind>(TokenReader<TKind> reader) =>
        wire is Wire.Reader or Wire.Stream ? new(reader.MoveNext()) : reader.MoveNextAsync();

    /// <summary>The tokens up to the end or an exception. A reader that asks for more than was sent ends in silence.</summary>
    public async Task<(List<string> Texts, Exception? Error)> Drain<TKind>(TokenReader<TKind> reader)
    {
        var texts = new List<string>();
        var error = await Record.ExceptionAsync(async () =>
        {
            while (await Step(reader))
            {
                texts.Add(reader.Text.ToString());
            }
        });
        return (texts, error);
    }

    private ReadOnlySpan<char> Take(int most)
    {
        if (packet.IsEmpty && events.TryDequeue(out var next))
        {
            packet = next is Exception error ? throw error : ((string)next).AsMemory();
        }

        if (packet.IsEmpty && !isClosed)
        {
            throw new SilenceException();
        }

        var taken = packet[..Math.Min(most, packet.Length)];
        packet = packet[taken.Length..];
        return taken.Span;
    }

    internal sealed class SilenceException() : Exception("The reader waits for text that was not sent.");

    private sealed class PeerReader(Peer peer) : TextReader
    {
        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

        public override int Read(Span<char> buffer)
        {
            var taken = peer.Take(buffer.Length);
            taken.CopyTo(buffer);
            return taken.Length;
        }

        public override async ValueTask<int> ReadAsync(Memory<char> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            return Read(buffer.Span);
        }
    }

    private sealed class PeerStream(Peer peer) : ReadOnlyStream
    {
        public override int Read(Span<byte> buffer) => Encoding.ASCII.GetBytes(peer.Take(buffer.Length), buffer);

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            return Read(buffer.Span);
        }
    }
}

/// <summary>Like a socket, it has no length and cannot seek.</summary>
internal abstract class ReadOnlyStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public abstract override int Read(Span<byte> buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
