using Lexing.CompilerServices;
using Lexing.Stepping;
using Lexing.Text;

namespace Lexing.Inputs;

/// <summary>Lexes an edited text from one step on, a token at a time. It copies only as much of the text as the lexer asks for.</summary>
internal sealed class Relexer<TKind>
{
    private const int FirstCopy = 256;

    private readonly BlockList<TKind> _blocks;
    private readonly TextEdit _edit;
    private readonly Resumable<TKind> _lexer;
    private readonly PartialInput _input = new();
    private readonly Token<TKind>[] _token = new Token<TKind>[1];

    /// <summary>Where the copy starts in the document.</summary>
    private readonly int _offset;

    private char[] _text = [];
    private Progress _progress;

    /// <param name="blocks">The document before the edit.</param>
    /// <param name="edit">The edit.</param>
    /// <param name="first">The step to start with.</param>
    /// <param name="behind">How much text before that step the lexer may look at.</param>
    public Relexer(BlockList<TKind> blocks, TextEdit edit, Step<TKind> first, int behind)
    {
        _blocks = blocks;
        _edit = edit;
        _lexer = first.State.Clone();
        _input.Offset = _offset = (int)Math.Max(first.From - 1L - behind, 0);
        Position = first.From;
        _progress.End = Position - _offset;
        CopyMore(Math.Max(edit.NewEnd, Position) - _offset + FirstCopy);
    }

    public Resumable<TKind> State => _lexer;

    /// <summary>Where the next step begins.</summary>
    public int Position { get; private set; }

    public bool HasAskedForLines => _input.Lines.WasAsked;

    public bool HasAskedForOffsets => _input.WasOffsetAsked;

    /// <summary>Whether the last step met the end of the text or an error, and so has no token.</summary>
    public bool IsDone { get; private set; }

    public bool IsStuck => IsDone && _progress.End < _text.Length;

    private int TextLength => _blocks.TextLength + _edit.Growth;

    /// <param name="before">A lasting copy of <see cref="State"/>.</param>
    public Step<TKind> Next(Resumable<TKind> before)
    {
        int from = Position, reach = Scan();
        while (IsDone && _progress.NeedsMore)
        {
            CopyMore(2L * _text.Length);
            reach = Math.Max(reach, Scan());
        }

        if (IsDone)
            return new(before, default!, from, Skipped: 0, Length: 0, Seen: TextLength + 1 - from);

        // Any token may have ended because of the character after it.
        var token = _token[0];
        Position = _offset + token.End;
        int seenUpTo = _offset + Math.Max(reach, token.End) + 1;
        return new(before, token.Kind, from, _offset + token.Start - from, token.Length, seenUpTo - from);
    }

    /// <summary>For a relexer that <see cref="IsStuck"/>, and was given all the text behind it.</summary>
    public LexerException Error() => new Cursor<char>(_text, _progress).Error(_lexer.Rules, _lexer.Mode);

    /// <summary>Tries for one token, and gives how far the lexer looked.</summary>
    private int Scan()
    {
        _progress.Lookahead.Reach = 0;
        var cursor = new Cursor<char>(_text, _progress);
        IsDone = _lexer.Scan(ref cursor, _token, default) == 0;
        _progress = cursor.State;
        return _progress.Lookahead.Reach;
    }

    private void CopyMore(long wanted)
    {
        _text = new char[Math.Min(wanted, TextLength - _offset)];
        _blocks.CopyEdited(_edit, _offset, _text);
        int origin = _offset == 0 ? Characters.Origin<char>(_text) : 0;
        _input.Lines.FirstKnown = LineCounter.StartingAt(origin);
        _progress = _input.Begin(origin, Math.Max(_progress.End, origin), _text.Length, isLast: _offset + _text.Length == TextLength);
    }
}
