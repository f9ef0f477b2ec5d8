using System.Runtime.CompilerServices;
using System.Text;
using Lexing.CompilerServices;
using Lexing.Inputs;
using Lexing.Text;

namespace Lexing;

/// <summary>
/// Lexes a stream of any length in bounded memory. It gives the tokens that the whole text in one span would give,
/// or a <see cref="LexerException"/>. One thread at a time may use it.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
public sealed partial class TokenReader<TKind> : IDisposable
{
    private readonly bool _leavesOpen;
    private StreamScanner<TKind> _scanner;
    private Token<TKind>[] _batch;
    private CharSource? _source;
    private Token<TKind> _token;
    private int _next, _count;
    private bool _isDisposed;

    /// <summary>The source that a call is waiting for. Until that call ends, it may write to the buffers from another thread.</summary>
    private CharSource? _awaited;

    internal TokenReader(Resumable<TKind> lexer, TokenReaderOptions? options)
    {
        options ??= TokenReaderOptions.Default;
        _scanner = new(lexer, options);
        (_batch, _leavesOpen) = (_scanner.Tokens, options.LeaveOpen);
    }

    /// <summary>The kind of the current token.</summary>
    public TKind Kind => _token.Kind;

    /// <summary>The offset of the current token in characters, counted from 0. A byte-order mark counts as one.</summary>
    public long Start => _scanner.Buffer.Offset + _token.Start;

    /// <summary>The length of the current token.</summary>
    public int Length => _token.Length;

    /// <summary>The text of the current token. It is valid until the reader moves on.</summary>
    public ReadOnlySpan<char> Text => _scanner.Buffer.Text.Slice(_token.Start, _token.Length);

    /// <summary>The line of the current token, counted from 1.</summary>
    /// <exception cref="OverflowException">It is past <see cref="int.MaxValue"/>.</exception>
    public int Line => checked((int)Place.Line);

    /// <summary>The column of the current token, counted from 1 in UTF-16 code units.</summary>
    /// <exception cref="OverflowException">It is past <see cref="int.MaxValue"/>.</exception>
    public int Column => checked((int)Place.Column);

    /// <inheritdoc cref="Lexeme{TKind}.Error"/>
    public LexerException? Error => _next == 0 ? null : _scanner.Explain(_next - 1);

    private Place Place => _scanner.Buffer.PlaceOf(_token.Start);

    /// <summary>Steps to the next token, and reads only if it must.</summary>
    /// <returns>False at the end of the input, and ever after.</returns>
    /// <exception cref="LexerException">The input cannot be decoded or lexed here, or a token is past the limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => TryTake() || ReadAndMove();

    /// <inheritdoc cref="MoveNext"/>
    /// <param name="cancellationToken">Stops a wait for input. The reader loses nothing, and can go on afterwards.</param>
    public ValueTask<bool> MoveNextAsync(CancellationToken cancellationToken = default)
    {
        if (cancellationToken.IsCancellationRequested)
            return ValueTask.FromCanceled<bool>(cancellationToken);
        return TryTake() ? new(true) : ReadAndMoveAsync(cancellationToken);
    }

    /// <inheritdoc cref="Lexeme{TKind}.Capture"/>
    public ReadOnlySpan<char> Capture(string name) => _next == 0 ? [] : _scanner.Capture(_next - 1, name);

    /// <inheritdoc cref="Lexeme{TKind}.CreateError"/>
    public LexerException CreateError(string message) => InToken(ErrorInfo.OfUser(message, 0, Length));

    /// <inheritdoc cref="Lexeme{TKind}.Unquote()"/>
    public string Unquote() => Unquoter.TryUnquote(Text, out string value) is { } error ? throw InToken(error) : value;

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(Span{char})"/>
    public int Unquote(Span<char> destination) =>
        Unquoter.TryUnquote(Text, destination, out int written) is { } error ? throw InToken(error) : written;

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(QuoteStyle)"/>
    public string Unquote(QuoteStyle style) =>
        Unquoter.TryUnquote(Text, out string value, style) is { } error ? throw InToken(error) : value;

    /// <inheritdoc cref="Lexeme{TKind}.Unquote(Span{char}, QuoteStyle)"/>
    public int Unquote(Span<char> destination, QuoteStyle style) =>
        Unquoter.TryUnquote(Text, destination, out int written, style) is { } error ? throw InToken(error) : written;

    /// <summary>
    /// Starts afresh on another input, with the same buffer. It closes the last input, unless the options leave that open.
    /// </summary>
    /// <param name="reader">The next input.</param>
    public void Reset(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        Switch(new ReaderSource(reader));
    }

    /// <inheritdoc cref="Reset(TextReader)"/>
    /// <param name="stream">The next input.</param>
    /// <param name="encoding">Its encoding where it has no byte-order mark. The default is UTF-8, or UTF-16 if it begins like that.</param>
    public void Reset(Stream stream, Encoding? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Switch(new StreamSource(stream, encoding));
    }

    /// <summary>Returns the buffers to their pool, and closes the input unless the options leave it open.</summary>
    public void Dispose()
    {
        if (_isDisposed)
            return;
        Switch(null);
        _scanner.Buffer.Return();
        _isDisposed = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTake()
    {
        if (_next >= _count)
            return false;
        _token = _batch[_next++];
        return true;
    }

    private bool ReadAndMove()
    {
        var (scanner, source) = BeginReading();
        try
        {
            while (!TryScan())
            {
                int count = source.Read(scanner.MakeRoom());
                ThrowIfReplaced(scanner);
                scanner.Filled(count, source.Error);
            }
        }
        finally
        {
            EndReading(source);
        }

        return TryTake();
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<bool> ReadAndMoveAsync(CancellationToken cancellation)
    {
        var (scanner, source) = BeginReading();
        try
        {
            while (!TryScan())
            {
                cancellation.ThrowIfCancellationRequested();
                int count = await source.ReadAsync(scanner.MakeRoom(), cancellation).ConfigureAwait(false);
                ThrowIfReplaced(scanner);
                scanner.Filled(count, source.Error);
            }
        }
        finally
        {
            EndReading(source);
        }

        return TryTake();
    }

    private (StreamScanner<TKind> Scanner, CharSource Source) BeginReading()
    {
        ObjectDisposedException.ThrowIf(_source is null, this);
        if (_awaited == _source)
            throw new InvalidOperationException("The reader is still waiting for input in an earlier call. Await that call first.");
        return (_scanner, _awaited = _source);
    }

    private void EndReading(CharSource source)
    {
        if (_awaited == source)
            _awaited = null;
    }

    private void ThrowIfReplaced(StreamScanner<TKind> scanner)
    {
        ObjectDisposedException.ThrowIf(_source is null, this);
        if (scanner != _scanner)
            throw new InvalidOperationException("The reader was reset while this call was waiting for input.");
    }

    /// <summary>False where it takes more input.</summary>
    private bool TryScan()
    {
        (_next, _count, _token) = (0, 0, default);
        bool isDecided = _scanner.TryScan(out _count);
        if (isDecided && _count == 0)
            _token = new(default!, _scanner.Buffer.Length, 0);
        return isDecided;
    }

    private void Switch(CharSource? next)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        var last = _source;
        (_source, _next, _count, _token) = (next, 0, 0, default);

        // A read that is under way keeps its buffers, which then go to the garbage collector and never to their pool.
        bool isReading = last is not null && (_awaited == last || last.IsReading);
        if (isReading)
        {
            _scanner = _scanner.Replacement();
            _batch = _scanner.Tokens;
        }

        _scanner.Reset();
        last?.Close(returnsBuffers: !isReading);
        if (!_leavesOpen && last?.Input != next?.Input)
            last?.Input.Dispose();
    }

    private LexerException InToken(ErrorInfo error) => _scanner.Buffer.Error(error with { Offset = _token.Start + error.Offset });
}
