using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>Where a token reader's characters come from. A read gives 0 at the end, or where there is a <see cref="Fault"/>.</summary>
internal abstract class CharSource
{
    /// <summary>What the user handed over.</summary>
    public abstract IDisposable Input { get; }

    /// <summary>Why no more can be read. Its offset is for the reader to set.</summary>
    public Fault? Fault { get; protected set; }

    public abstract int Read(ArraySegment<char> free);

    public abstract ValueTask<int> ReadAsync(ArraySegment<char> free, CancellationToken cancellation);

    public virtual void ReturnBuffers()
    {
    }
}

internal sealed class ReaderSource(TextReader reader) : CharSource
{
    public override IDisposable Input => reader;

    public override int Read(ArraySegment<char> free) => reader.Read(free.Array!, free.Offset, free.Count);

    public override ValueTask<int> ReadAsync(ArraySegment<char> free, CancellationToken cancellation) => reader.ReadAsync(free.AsMemory(), cancellation);
}
