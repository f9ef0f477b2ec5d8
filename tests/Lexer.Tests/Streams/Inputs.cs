namespace Lexing.Tests.Streams;

/// <summary>No read goes past the end of a piece. A null piece stands for input that has not come yet.</summary>
internal sealed class PieceReader(IEnumerable<string?> pieces) : TextReader
{
    private readonly IEnumerator<string?> rest = pieces.GetEnumerator();
    private ReadOnlyMemory<char> piece;

    public bool IsClosed { get; private set; }

    public static PieceReader Of(string text, int size) => new(text.Chunk(size).Select(chunk => new string(chunk)));

    public override int Read(char[] buffer, int index, int count)
    {
        while (piece.IsEmpty && rest.MoveNext())
        {
            piece = (rest.Current ?? throw new TimeoutException("The reader waits for more input.")).AsMemory();
        }

        count = Math.Min(count, piece.Length);
        piece[..count].CopyTo(buffer.AsMemory(index));
        piece = piece[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        IsClosed = true;
        base.Dispose(disposing);
    }
}

/// <summary>Gives at most so many bytes at a time. Its async reads never finish at once.</summary>
internal sealed class TrickleStream(byte[] bytes, int size) : MemoryStream(bytes)
{
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, size));

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        await Task.Yield();
        return await base.ReadAsync(buffer, cancellationToken);
    }
}
