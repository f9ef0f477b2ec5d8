namespace Targets;

/// <summary>Like a connection: it cannot seek, and gives nothing until its bytes have arrived.</summary>
internal sealed class LateStream : Stream
{
    private readonly MemoryStream _bytes;

    public LateStream(byte[] bytes) => _bytes = new(bytes);

    public TaskCompletionSource<bool> Arrival { get; } = new();

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        Arrival.Task.Wait();
        return _bytes.Read(buffer, offset, count);
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
