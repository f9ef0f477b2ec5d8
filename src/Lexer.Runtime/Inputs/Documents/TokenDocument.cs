using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Lexing.CompilerServices;
using Lexing.Inputs;
using Lexing.Matching;

namespace Lexing;

/// <summary>
/// A text and its tokens, for an editor. An edit is lexed from the first token that had looked at the edited text, until
/// the lexer is back in step with the old tokens. One thread at a time may use it.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is a document first, and a list of tokens second.")]
public sealed class TokenDocument<TKind> : IReadOnlyList<Token<TKind>>
{
    private readonly BlockList<TKind> _blocks;
    private readonly SharedStates<TKind> _states = new();
    private int _behind;
    private bool _isStuck;

    /// <summary>Whether a callback has ever asked for its line or its offset, which an edit far before it can change.</summary>
    private bool _dependsOnLines, _dependsOnOffsets;

    private LexerException? _error;

    internal TokenDocument(Resumable<TKind> lexer, ReadOnlySpan<char> text)
    {
        lexer.Reset();
        _blocks = new(lexer);
        _behind = lexer.Rules.Behind;
        Edit(0, 0, text);
    }

    /// <summary>How many tokens there are.</summary>
    public int Count => _blocks.StepCount - 1;

    /// <summary>How long the text is.</summary>
    public int TextLength => _blocks.TextLength;

    /// <summary>
    /// Why the tokens end before the text does, or null if they do not. Text that is being typed is often wrong, so an edit does not
    /// throw this.
    /// </summary>
    public LexerException? Error => _isStuck ? _error ??= FindError() : null;

    /// <summary>The token at an index.</summary>
    /// <param name="index">From 0 to one less than <see cref="Count"/>.</param>
    public Token<TKind> this[int index] =>
        (uint)index < (uint)Count ? _blocks[index].Token : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>A copy of a part of the text.</summary>
    /// <param name="start">Its offset.</param>
    /// <param name="length">Its length.</param>
    public string GetText(int start, int length)
    {
        CheckRange(start, length);
        return string.Create(length, (_blocks, start), static (span, from) => from._blocks.CopyText(from.start, span));
    }

    /// <summary>Replaces a part of the text, and brings the tokens up to date.</summary>
    /// <param name="start">The offset of the part.</param>
    /// <param name="length">Its length, which is 0 for an insertion.</param>
    /// <param name="text">What takes its place.</param>
    /// <returns>Which tokens changed in kind, bounds or text.</returns>
    public TokenChange Edit(int start, int length, ReadOnlySpan<char> text)
    {
        CheckRange(start, length);
        return Apply(new(start, start + length, text.ToString()));
    }

    /// <inheritdoc/>
    public IEnumerator<Token<TKind>> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private TokenChange Apply(TextEdit edit)
    {
        int first = _dependsOnLines ? 0 : _blocks.FirstToSee(edit.Start), old = first;
        var relexer = new Relexer<TKind>(_blocks, edit, _blocks[first], _behind);
        var steps = new List<Step<TKind>>();
        do
            steps.Add(relexer.Next(_states.Share(relexer.State)));
        while (!relexer.IsDone && !IsInStep(relexer, edit, first, ref old));

        // A token whose callback asks for its line depends on all the text before it.
        if (relexer.HasAskedForLines && !_dependsOnLines)
        {
            (_dependsOnLines, _behind) = (true, Footprint.Unbounded);
            return Apply(edit);
        }

        _dependsOnOffsets |= relexer.HasAskedForOffsets;
        int end = relexer.IsDone ? _blocks.StepCount : old;
        var change = Compare(first, relexer.IsDone ? end - 1 : end, steps, relexer.IsDone ? steps.Count - 1 : steps.Count, edit);
        if (relexer.IsDone)
            _isStuck = relexer.IsStuck;
        _error = null;
        _blocks.Replace(first, end, steps, edit);
        return change;
    }

    /// <summary>Whether an old step begins where the lexer now is, in the same state, and too far past the edit to see it.</summary>
    /// <remarks>
    /// Typing the <c>x</c> in <c>ax b c d</c> lexes <c>ax</c> and <c>b</c> again. The step for <c>c</c> then begins one character later
    /// than it did, so it and all the later steps are kept. Empty tokens, such as dedents, make several steps begin at one position.
    /// </remarks>
    private bool IsInStep(Relexer<TKind> relexer, TextEdit edit, int first, ref int old)
    {
        if (_dependsOnOffsets && edit.Growth != 0)
            return false;

        // One more for the byte-order mark, which an edit at the very start may bring or take.
        if (relexer.Position - edit.NewEnd <= _behind || relexer.Position - edit.Growth == _blocks.TextLength)
            return false;

        int position = relexer.Position - edit.Growth;
        while (old < _blocks.StepCount && (old == first || _blocks[old].From < position))
            old++;
        for (int twin = old; twin < _blocks.StepCount && _blocks[twin].From == position; twin++)
        {
            if (_blocks[twin].State.Equals(relexer.State))
            {
                old = twin;
                return true;
            }
        }

        return false;
    }

    /// <summary>Leaves out the tokens at both ends that came out as they were.</summary>
    private TokenChange Compare(int first, int oldEnd, List<Step<TKind>> steps, int count, TextEdit edit)
    {
        int same = 0;
        while (HasMore() && IsSameBeforeEdit(steps[same].Token, _blocks[first + same]))
            same++;
        while (HasMore() && IsSameAfterEdit(steps[count - 1].Token, _blocks[oldEnd - 1]))
        {
            count--;
            oldEnd--;
        }

        return new(first + same, oldEnd - first - same, count - same);

        bool HasMore() => same < count && first + same < oldEnd;
        bool IsSameBeforeEdit(Token<TKind> token, Step<TKind> old) => token.End <= edit.Start && token == old.Token;
        bool IsSameAfterEdit(Token<TKind> token, Step<TKind> old) => token.Start >= edit.NewEnd && token == old.MovedBy(edit.Growth).Token;
    }

    private LexerException FindError()
    {
        var last = _blocks[Count];
        var relexer = new Relexer<TKind>(_blocks, new(TextLength, TextLength, ""), last, Footprint.Unbounded);
        relexer.Next(last.State);
        return relexer.Error();
    }

    private void CheckRange(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)start, (uint)TextLength, nameof(start));
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)length, (uint)(TextLength - start), nameof(length));
    }
}
