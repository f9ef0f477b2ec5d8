using System.Runtime.CompilerServices;
using Lexing.CompilerServices;
using Lexing.Stepping;
using Lexing.Tokens;

namespace Lexing.Inputs;

/// <summary>A cursor's tokens without trivia, from the last checkpoint to as far as the parser has looked, and a batch more.</summary>
/// <remarks>
/// Tokens are lexed in batches for speed, and only every 256th has a checkpoint. To go back to token 300 once it has left the buffer,
/// the lexer starts from the checkpoint at 256 and lexes 44 tokens again. A change of mode at token 300 does the same, since the lexer
/// has run past it. So memory does not grow with the text, and a mark holds no tokens.
/// </remarks>
internal sealed class TokenBuffer<TKind>
    where TKind : notnull
{
    private const int CheckpointInterval = 256, FirstBatch = 16;

    private readonly TokenSource _source;
    private readonly Resumable<TKind> _lexer;
    private readonly RuleSet<TKind> _rules;
    private readonly TKind[] _trivia;
    private readonly SharedStates<TKind> _states = new();

    /// <summary>In order. The first is at the buffer's first token, and the others follow at even intervals.</summary>
    private readonly List<Checkpoint<TKind>> _checkpoints = [];

    private Token<TKind>[] _tokens = new Token<TKind>[FirstBatch];
    private int[] _matches = new int[FirstBatch];
    private Progress _progress;

    /// <summary>The slots of the next token and of the first that is not lexed yet, and the index of the token in slot 0.</summary>
    private int _next, _count, _firstIndex;

    /// <summary>It starts small and doubles, so that a parser which steers often wastes little.</summary>
    private int _batch = FirstBatch;

    private int _branch, _lastBranch;

    public TokenBuffer(Resumable<TKind> lexer, RuleSet<TKind> rules, string text, int start)
    {
        _source = new(text, rules);
        _lexer = lexer;
        _rules = rules;
        _trivia = rules.Roles.AllTrivia;
        _lexer.Reset();
        _progress = new Cursor<char>(text.AsSpan(), start).State;
        AddCheckpoint();
    }

    /// <summary>How many tokens have been taken.</summary>
    public int Index => _firstIndex + _next;

    public BufferPlace<TKind> Place =>
        new(Index, _next == 0 ? _checkpoints[0].Position : _tokens[_next - 1].End, _checkpoints[_next / CheckpointInterval], _branch);

    /// <summary>The empty token that stands for the end of the text.</summary>
    public SourceToken<TKind> End => new(_source, _rules.KindAtEnd, _source.Text.Length, 0, match: 0);

    /// <summary>The token so far after the next one, which <see cref="Has"/> must have found.</summary>
    public SourceToken<TKind> this[int ahead]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int slot = _next + ahead;
            ref var token = ref _tokens[slot];
            return new(_source, token.Kind, token.Start, token.Length, _matches[slot]);
        }
    }

    /// <summary>Whether there is a token so far after the next one.</summary>
    /// <exception cref="LexerException">The text cannot be lexed that far.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int ahead) => ahead < _count - _next || LexUpTo(ahead);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance() => _next++;

    public void GoTo(in BufferPlace<TKind> place)
    {
        if (place.Branch == _branch && (uint)(place.Index - _firstIndex) <= (uint)_count)
            _next = place.Index - _firstIndex;
        else
            Replay(place);
    }

    /// <summary>The name of the mode after the tokens that have been taken.</summary>
    public string Mode()
    {
        Replay(Place);
        StartAnew();
        return _lexer.Rules.NameOf(_lexer.Mode);
    }

    public void ChangeMode(ModeChange change, string? mode)
    {
        Replay(Place);
        _lexer.ChangeMode(change, mode, ResumeCursor());
        StartBranch();
    }

    /// <summary>Takes the start of the next token as a token of its own.</summary>
    public SourceToken<TKind> Split(TKind kind, int length)
    {
        int start = this[0].Start;
        Advance();
        Replay(Place);
        _progress.Start = _progress.End = start + length;
        _lexer.SetPreviousKind(kind);
        StartBranch();
        return new(_source, kind, start, length, match: 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool LexUpTo(int ahead)
    {
        DropTaken();
        while (ahead >= _count - _next && !_progress.HasEnded)
        {
            Lex(_batch);
            _batch = Math.Min(2 * _batch, CheckpointInterval);
        }

        return ahead < _count - _next;
    }

    /// <summary>Drops old tokens once they are half of the buffer. One interval stays, so that a short way back needs no replay.</summary>
    private void DropTaken()
    {
        int intervals = (_next / CheckpointInterval) - 1, dropped = intervals * CheckpointInterval;
        if (dropped <= 0 || dropped < _count - dropped)
            return;

        _count -= dropped;
        _next -= dropped;
        _firstIndex += dropped;
        Array.Copy(_tokens, dropped, _tokens, 0, _count);
        Array.Copy(_matches, dropped, _matches, 0, _count);
        _checkpoints.RemoveRange(0, intervals);
    }

    /// <summary>Adds at most so many tokens. If it adds all of them, the lexer stands just after the last.</summary>
    private void Lex(int wanted)
    {
        int nextCheckpoint = _checkpoints.Count * CheckpointInterval;
        wanted = Math.Min(wanted, nextCheckpoint - _count);
        if (_count + wanted > _tokens.Length)
        {
            Array.Resize(ref _tokens, 2 * (_count + wanted));
            Array.Resize(ref _matches, _tokens.Length);
        }

        var tokens = _tokens.AsSpan(_count, wanted);
        var matches = _matches.AsSpan(_count, wanted);
        int added = Scan(tokens, matches);
        foreach (var trivia in _trivia)
            added = Remove(trivia, tokens[..added], matches);
        _count += added;
        if (_count == nextCheckpoint)
            AddCheckpoint();
    }

    private int Scan(Span<Token<TKind>> tokens, Span<int> matches)
    {
        var cursor = ResumeCursor();
        int count;
        try
        {
            count = _lexer.Scan(ref cursor, tokens, matches);
        }
        finally
        {
            // After an exception of the user's own, the cursor goes on as a lexer over a span would.
            _progress = cursor.State;
        }

        if (count == 0 && cursor.IsStuck)
            throw cursor.Error(_lexer.Rules, _lexer.Mode);

        // The lexer's own token for the end is left out, since the cursor gives one for ever.
        return _progress.HasEnded && _rules.Roles.HasEnd ? count - 1 : count;
    }

    /// <summary>A parser may go on on another thread, which has its own cache of lines.</summary>
    private Cursor<char> ResumeCursor()
    {
        _progress.Places = _source.Places;
        return new(_source.Text.AsSpan(), _progress);
    }

    /// <summary>Moves the tokens of other kinds to the front, and gives their count. It has no branch to mispredict.</summary>
    private static int Remove(TKind kind, Span<Token<TKind>> tokens, Span<int> matches)
    {
        int kept = 0;
        for (int slot = 0; slot < tokens.Length; slot++)
        {
            var token = tokens[kept] = tokens[slot];
            matches[kept] = matches[slot];
            kept += EqualityComparer<TKind>.Default.Equals(token.Kind, kind) ? 0 : 1;
        }

        return kept;
    }

    /// <summary>Lexes from a place's checkpoint up to the place, so that the lexer is in the state that it had there.</summary>
    private void Replay(BufferPlace<TKind> place)
    {
        var checkpoint = place.Checkpoint;
        _lexer.CopyFrom(checkpoint.State);
        _progress.GoBackTo(checkpoint.Position);
        _checkpoints.Clear();
        _checkpoints.Add(checkpoint);
        (_firstIndex, _next, _count, _branch) = (checkpoint.Index, 0, 0, place.Branch);

        int wanted = place.Index - checkpoint.Index;
        while (_count < wanted && !_progress.HasEnded)
            Lex(wanted - _count);
        _next = _count;
        if (_count < wanted || _progress.End != place.Position)
        {
            throw new InvalidOperationException("The lexer's callbacks gave other tokens when they ran again. "
                + "Keep what they depend on in fields of the lexer, so that the cursor can go back.");
        }
    }

    private void StartBranch()
    {
        _branch = ++_lastBranch;
        StartAnew();
    }

    /// <summary>Empties the buffer at the lexer's place, so that no later replay goes back past it.</summary>
    private void StartAnew()
    {
        (_firstIndex, _next, _count, _batch) = (Index, 0, 0, 1);
        _checkpoints.Clear();
        AddCheckpoint();
    }

    private void AddCheckpoint() => _checkpoints.Add(new(_states.Share(_lexer), _progress.End, _firstIndex + _count));
}
