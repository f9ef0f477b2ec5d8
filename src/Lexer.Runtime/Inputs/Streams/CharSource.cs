using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>Where a token reader's characters come from. A read gives 0 at the end, or where there is a <see cref="Error"/>.</summary>
internal abstract class CharSource
{
    /// <summary>What the user handed over.</summary>
    public abstract IDisposable Input { get; }

    /// <summary>Why no more can be read. Its offset is for the reader to set.</summary>
    public ErrorInfo? Error { get; protected set; }

    /// <summary>Whether a read that nobody waits for any more is still under way.</summary>
    public virtual bool IsReading => false;

    public abstract int Read(ArraySegment<char> free);

    public abstract ValueTask<int> ReadAsync(ArraySegment<char> free, CancellationToken cancellation);

    /// <summary>Ends the use of this source. The buffers must not go back to their pool while a read may still write to them.</summary>
    public abstract void Close(bool returnsBuffers);
}
