using Lexing.CompilerServices;
using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>Runs a lexer over a window of a stream, a batch of tokens at a time. It does no reading, so it serves sync and async alike.</summary>
internal sealed class StreamScanner<TKind>(Resumable<TKind> lexer, TokenReaderOptions options)
{
    private const int BatchSize = 256;

    private readonly int[] _rules = [.. Enumerable.Repeat(-1, BatchSize)];
    private readonly int _maxPending = options.MaxTokenLength + (Array.TrueForAll(lexer.Rules.Rules, rule => rule.IsOnAutomaton) ? 0 : options.RegexWindow);
    private Progress _progress;
    private Retry _retry;
    private Fault? _readFault, _tooLong;
    private bool _isStarved, _isAtEnd;

    public TextWindow Window { get; } = new();

    public Token<TKind>[] Tokens { get; } = new Token<TKind>[BatchSize];

    private int Pending => Window.Length - _progress.End;

    public void Reset()
    {
        lexer.Reset();
        Window.Clear();
        (_progress, _retry, _readFault, _tooLong, _isStarved, _isAtEnd) = (default, default, null, null, true, false);
    }

    /// <summary>False where it takes more input. A count of 0 is the end.</summary>
    public bool TryScan(out int count)
    {
        count = 0;
        if (_tooLong is not null)
            throw Window.Error(_tooLong);

        if (!_isStarved)
        {
            var cursor = new Cursor<char>(Window.Text, _progress);
            count = lexer.Scan(ref cursor, Tokens, _rules);
            _progress = cursor.State;
            if (count < Tokens.Length && _progress.NeedsMore)
            {
                _isStarved = true;
                _retry.Begin(lexer.Rules, Window.Text, _progress);
            }

            count = Window.Length > options.MaxTokenLength ? CountWithinLimit(count) : count;
            if (count > 0)
                return true;
            if (_tooLong is not null)
                throw Window.Error(_tooLong);
            if (!_isStarved)
                return cursor.IsStuck ? throw Window.Error(cursor.FaultIn(lexer.Rules, lexer.Mode)) : true;
        }

        if (_readFault is not null)
            throw Window.Error(_readFault with { Offset = Window.Length });
        return Pending > _maxPending ? throw Window.Error(TooLong(_progress.End)) : false;
    }

    public ArraySegment<char> MakeRoom()
    {
        // One more than the rules can see keeps a U+FEFF or the buffer's edge from looking like the start of the text.
        int dropped = Window.MakeRoom(_progress.End - Math.Min(lexer.Rules.Behind, options.RegexWindow) - 1);
        _progress.End -= dropped;
        return Window.Free();
    }

    public void Filled(int count, Fault? readFault)
    {
        Window.Filled(count);
        (_readFault, _isAtEnd) = (readFault, count == 0 && readFault is null);
        int start = Math.Max(_progress.End, Window.Origin);
        _progress = new(Window.Origin, start, Window.Length) { Limit = _isAtEnd ? int.MaxValue : Window.Length, Window = options.RegexWindow };
        _isStarved = count > 0 && readFault is null && Pending <= _maxPending && !_retry.IsDue(lexer.Rules, Window.Text[start..]);

        // Callbacks may ask for their line. The character before the token is where a line end is sure to be whole.
        _progress.Lines = Window.StreamLines(Math.Max(start - 1, Window.Origin));
    }

    public ReadOnlySpan<char> Capture(int index, string name) =>
        lexer.Rules.RowOf(_rules[index]) is { } row ? row.Captures.Find(name, Window.Text, Window.Origin, Tokens[index].Start, Tokens[index].End) : [];

    /// <summary>A token past the limit is an error even where it happens to fit the buffer.</summary>
    private int CountWithinLimit(int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (Tokens[i].Length > options.MaxTokenLength)
            {
                _tooLong = TooLong(Tokens[i].Start);
                return i;
            }
        }

        return count;
    }

    private Fault TooLong(int start) => new($"A token needs more than the limit of {options.MaxTokenLength} characters", start)
    {
        Detail = "Look for an unclosed string or comment there, or raise TokenReaderOptions.MaxTokenLength",
    };
}
