using Lexing.CompilerServices;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>
/// Runs a lexer over a stream's buffer, a batch of tokens at a time. It does no reading, so it serves sync and async alike.
/// </summary>
internal sealed class StreamScanner<TKind>
{
    private const int BatchSize = 256;

    private readonly Resumable<TKind> _lexer;
    private readonly TokenReaderOptions _options;
    private readonly PartialInput _input;
    private readonly Wait _wait;

    /// <summary>For each token of the batch, the number by which the lexer knows its rule.</summary>
    private readonly int[] _matches = new int[BatchSize];

    private Progress _progress;
    private ErrorInfo? _readError, _tooLong;
    private bool _needsInput;

    public StreamScanner(Resumable<TKind> lexer, TokenReaderOptions options)
    {
        _lexer = lexer;
        _options = options;
        bool hasRegexes = Array.Exists(lexer.Rules.Rules, rule => !rule.IsOnAutomaton);
        _wait = new(hasRegexes);
        _input = new()
        {
            RegexWindow = options.RegexWindow,
            MaxTokenLength = options.MaxTokenLength,
            MaxLookahead = options.MaxTokenLength + (hasRegexes ? options.RegexWindow : 0),
            Wait = _wait,
        };
        Array.Fill(_matches, -1);
    }

    public TextBuffer Buffer { get; } = new();

    public Token<TKind>[] Tokens { get; } = new Token<TKind>[BatchSize];

    private bool IsPastLimit => Buffer.Length - _progress.End > _input.MaxLookahead;

    /// <summary>A scanner like this one that shares nothing with it.</summary>
    public StreamScanner<TKind> Replacement() => new(_lexer.Clone(), _options);

    public void Reset()
    {
        _lexer.Reset();
        Buffer.Clear();
        _wait.ForAnyRead();
        _progress = default;
        _readError = _tooLong = null;
        _needsInput = true;
    }

    /// <summary>False where it takes more input. A count of 0 is the end.</summary>
    public bool TryScan(out int count)
    {
        count = _needsInput || _tooLong is not null ? 0 : ScanBatch();
        if (count > 0)
            return true;
        if (_tooLong is not null)
            throw Buffer.Error(_tooLong);

        if (!_needsInput)
        {
            var cursor = new Cursor<char>(Buffer.Text, _progress);
            return cursor.IsStuck ? throw Buffer.Error(cursor.ErrorIn(_lexer.Rules, _lexer.Mode)) : true;
        }

        if (_readError is not null)
            throw Buffer.Error(_readError with { Offset = Buffer.Length });
        return IsPastLimit ? throw Buffer.Error(ErrorInfo.TooLong(_options.MaxTokenLength, _progress.End)) : false;
    }

    public ArraySegment<char> MakeRoom()
    {
        // One more than the rules can see keeps a U+FEFF or the buffer's edge from looking like the start of the text.
        int behind = Math.Min(_lexer.Rules.Behind, _options.RegexWindow) + 1;
        int dropped = Buffer.MakeRoom(keepFrom: _progress.End - behind);
        _progress.End -= dropped;
        _wait.Shift(dropped);
        return Buffer.Free();
    }

    /// <summary>Takes the result of a read. A count of 0 without an error is the end of the input.</summary>
    public void Filled(int count, ErrorInfo? readError)
    {
        Buffer.Filled(count);
        _readError = readError;
        int start = Math.Max(_progress.End, Buffer.Origin);
        _progress = _input.Begin(Buffer.Origin, start, Buffer.Length, isLast: count == 0 && readError is null);

        bool mayGoOn = count > 0 && readError is null && !IsPastLimit;
        _needsInput = mayGoOn && !_wait.IsOver(Buffer.Text, Buffer.Origin, _lexer.Rules);

        // Callbacks may ask where they are. The character before the token is where a line end is sure to be whole.
        _input.Offset = Buffer.Offset;
        _input.Lines.FirstKnown = Buffer.StreamLines(Math.Max(start - 1, Buffer.Origin));
    }

    public ReadOnlySpan<char> Capture(int index, string name) =>
        _lexer.Groups.Find(_matches[index], name, Buffer.Text, Tokens[index].Start, Tokens[index].End);

    public LexerException? Explain(int index)
    {
        var token = Tokens[index];
        if (_lexer.Groups.Explain(_matches[index], Buffer.Text, _progress.Places.TextId, token.Start, token.End) is not { } error)
            return null;

        // This moves the count of lines on, so that each of many errors need not count from the start of the buffer.
        Buffer.PlaceOf(token.Start);
        return Buffer.Error(error);
    }

    private int ScanBatch()
    {
        _wait.ForAnyRead();
        var cursor = new Cursor<char>(Buffer.Text, _progress);
        int count;
        try
        {
            count = _lexer.Scan(ref cursor, Tokens, _matches);
        }
        finally
        {
            // After an exception of the user's own, the reader goes on as a lexer over a span would.
            _progress = cursor.State;
        }

        _needsInput = count < Tokens.Length && _progress.NeedsMore;
        return Buffer.Length > _options.MaxTokenLength ? CountWithinLimit(count) : count;
    }

    /// <summary>A lexer of release 0.1 has its own step, which does not check the limit.</summary>
    private int CountWithinLimit(int count)
    {
        int within = 0;
        while (within < count && Tokens[within].Length <= _options.MaxTokenLength)
            within++;
        if (within < count)
            _tooLong = ErrorInfo.TooLong(_options.MaxTokenLength, Tokens[within].Start);
        return within;
    }
}
