using Lexing.CompilerServices;
using Lexing.Matching;
using Lexing.Text;

namespace Lexing.Documents;

/// <summary>Lexes an edited text from one step on, a token at a time. It copies only as much of the text as the lexer asks for.</summary>
internal sealed class Relexer<TKind>
{
    private const int FirstCopy = 256;

    private readonly BlockList<TKind> _blocks;
    private readonly TextEdit _edit;
    private readonly Resumable<TKind> _lexer;
    private readonly int _offset;
    private readonly Token<TKind>[] _token = new Token<TKind>[1];
    private readonly int[] _rule = new int[1];
    private char[] _text = [];
    private Progress _progress;

    public Relexer(BlockList<TKind> blocks, TextEdit edit, Step<TKind> first, int behind)
    {
        (_blocks, _edit, _lexer) = (blocks, edit, first.State.Clone());
        _offset = (int)Math.Max(first.From - 1L - behind, 0);
        Position = first.From;
        _progress.End = Position - _offset;
        CopyMore(Math.Max(edit.NewEnd, Position) - _offset + FirstCopy);
    }

    public Resumable<TKind> State => _lexer;

    /// <summary>Where the next step begins.</summary>
    public int Position { get; private set; }

    public bool HasAskedForLines { get; private set; }

    /// <summary>Whether the last step met the end of the text or an error, and so has no token.</summary>
    public bool IsDone { get; private set; }

    public bool IsStuck => IsDone && _progress.End < _text.Length;

    private int TextLength => _blocks.TextLength + _edit.Growth;

    /// <param name="before">A lasting copy of <see cref="State"/>.</param>
    public Step<TKind> Next(Resumable<TKind> before)
    {
        int from = Position, reach = 0;
        while (true)
        {
            var cursor = new Cursor<char>(_text, _progress);
            cursor.State.Reach = 0;
            IsDone = _lexer.Scan(ref cursor, _token, _rule) == 0;
            _progress = cursor.State;
            reach = Math.Max(reach, _progress.Reach);
            HasAskedForLines |= _progress.HasAskedForLines;
            if (!IsDone || !_progress.NeedsMore)
                break;
            CopyMore(2L * _text.Length);
        }

        if (IsDone)
            return new(before, default!, from, 0, 0, TextLength + 1 - from);

        // Any token may have ended because of the character after it.
        var token = _token[0];
        Position = _offset + token.End;
        return new(before, token.Kind, from, _offset + token.Start - from, token.Length, _offset + Math.Max(reach, token.End) + 1 - from);
    }

    /// <summary>For a relexer that <see cref="IsStuck"/>, and was given all the text behind it.</summary>
    public LexerException Error() => new Cursor<char>(_text, _progress with { Lines = LineCounter.StartingAt(_progress.Origin) }).Error(_lexer.Rules, _lexer.Mode);

    private void CopyMore(long wanted)
    {
        _text = new char[Math.Min(wanted, TextLength - _offset)];
        _blocks.CopyEdited(_edit, _offset, _text);
        int origin = _offset == 0 ? Characters.Origin<char>(_text) : 0;
        _progress = new(origin, Math.Max(_progress.End, origin), _text.Length)
        {
            Limit = _offset + _text.Length == TextLength ? int.MaxValue : _text.Length,
            Window = Footprint.Unbounded,
        };
    }
}
