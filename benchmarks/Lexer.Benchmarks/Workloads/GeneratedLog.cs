using System.Text.Unicode;

namespace Lexing.Benchmarks.Workloads;

/// <summary>A log of any size: a block of random lines, too long for a branch predictor to learn, over and over.</summary>
internal sealed class GeneratedLog(byte[] block, int blocks) : Stream
{
    private long _position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => (long)block.Length * blocks;

    public override long Position { get => _position; set => throw new NotSupportedException(); }

    public static byte[] Block()
    {
        string[] levels = ["DEBUG", "INFO", "INFO", "INFO", "WARNING", "ERROR"];
        string[] words =
        [
            "request", "user", "cache", "miss", "connection", "closed", "retry", "in", "orders", "api", "timeout", "session_id",
            "of", "upstream",
        ];
        var random = new Random(1);
        var time = new DateTime(2025, 1, 1);
        var bytes = new byte[2_000_000];
        var length = 0;
        while (Utf8.TryWrite(bytes.AsSpan(length), $"{time:yyyy-MM-dd HH:mm:ss.fff} {Pick(levels)} [{Pick(words)}]", out var head)
            && Utf8.TryWrite(
                bytes.AsSpan(length + head),
                $"{string.Concat(Enumerable.Range(0, random.Next(2, 9)).Select(_ => Field()))}\n",
                out var rest))
        {
            length += head + rest;
            time = time.AddMilliseconds(random.Next(500));
        }

        return bytes[..length];

        string Pick(string[] choices) => choices[random.Next(choices.Length)];

        string Field() => random.Next(8) switch
        {
            0 => $" {Pick(words)}={random.Next(1 << random.Next(20))}",
            1 => $" /{Pick(words)}/{Pick(words)}/{random.Next(10_000)}",
            2 => $" \"{Pick(words)} {Pick(words)}\"",
            _ => $" {Pick(words)}",
        };
    }

    public override int Read(Span<byte> buffer)
    {
        var rest = _position < Length ? block.AsSpan((int)(_position % block.Length)) : [];
        var count = Math.Min(rest.Length, buffer.Length);
        rest[..count].CopyTo(buffer);
        _position += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
