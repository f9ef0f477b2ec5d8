using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexing.CompilerServices;
using Lexing.Inputs;
using Lexing.Stepping;

namespace Lexing;

/// <summary>
/// The tokens of a text for a parser, without trivia. It looks any distance ahead, backtracks, and makes errors that say what was
/// expected. It lexes as it goes, and allocates nothing for a token. One thread at a time may use it.
/// </summary>
/// <remarks>
/// After the last token comes an empty one, for ever. It has the <see cref="TokenEndAttribute"/> kind, or else a value that is no kind.
/// Any member throws a <see cref="LexerException"/> if the token that it needs cannot be lexed.
/// </remarks>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[DebuggerDisplay("{_buffer.Index} tokens taken")]
public sealed class TokenCursor<TKind>
    where TKind : notnull
{
    private readonly TokenBuffer<TKind> _buffer;
    private readonly RuleSet<TKind> _rules;
    private readonly TriedKinds<TKind> _nothingTried = new();

    /// <summary>What <see cref="Accept(TKind)"/> has tried in vain, and at the token of which index.</summary>
    private TriedKinds<TKind> _tried;

    private int _triedAt;

    internal TokenCursor(Resumable<TKind> lexer, RuleSet<TKind> rules, string text, int start)
    {
        ArgumentNullException.ThrowIfNull(text);
        _buffer = new(lexer, rules, text, start);
        _rules = rules;
        _tried = _nothingTried;
    }

    /// <summary>Whether all the tokens have been taken.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public bool AtEnd => !_buffer.Has(0);

    /// <summary>The mode just after the last token taken.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public string Mode => _buffer.Mode();

    private TriedKinds<TKind> TriedHere => _triedAt == _buffer.Index ? _tried : _nothingTried;

    /// <summary>Gives a token without taking it.</summary>
    /// <param name="ahead">0 for the next token, 1 for the one after it, and so on.</param>
    /// <exception cref="ArgumentOutOfRangeException">The distance is negative.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SourceToken<TKind> Peek(int ahead = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(ahead);
        return _buffer.Has(ahead) ? _buffer[ahead] : _buffer.End;
    }

    /// <summary>Takes the next token, whatever its kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SourceToken<TKind> Next()
    {
        if (!_buffer.Has(0))
            return _buffer.End;
        var token = _buffer[0];
        _buffer.Advance();
        return token;
    }

    /// <summary>Takes the next token if it has a kind. Otherwise an error at this token will list the kind as expected.</summary>
    /// <param name="kind">The kind.</param>
    /// <returns>Whether the token had the kind.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(TKind kind)
    {
        if (!EqualityComparer<TKind>.Default.Equals(Peek().Kind, kind))
            return NoteTried(kind);
        Next();
        return true;
    }

    /// <inheritdoc cref="Accept(TKind)"/>
    /// <param name="kind">The kind.</param>
    /// <param name="token">The token that was next, whether or not it was taken.</param>
    public bool Accept(TKind kind, out SourceToken<TKind> token)
    {
        token = Peek();
        return Accept(kind);
    }

    /// <summary>Takes the next token, which must have a kind.</summary>
    /// <param name="kind">The kind.</param>
    /// <exception cref="LexerException">The error of <see cref="Unexpected"/>. The token is not taken.</exception>
    public SourceToken<TKind> Expect(TKind kind) => Accept(kind, out var token) ? token : throw Unexpected();

    /// <summary>Makes sure that all the tokens have been taken.</summary>
    /// <exception cref="LexerException">There is another token.</exception>
    public void ExpectEnd()
    {
        if (AtEnd)
            return;
        var end = _rules.Roles.HasEnd ? _rules.Names.Of(_rules.Roles.End) : [KindNames<TKind>.EndOfText];
        throw ErrorExpecting(TriedNames().Concat(end));
    }

    /// <summary>
    /// Makes the error for a next token that does not fit, such as <c>Expected ',' or ')' but found number '2' at line 2, column 2.</c>
    /// For unmatched text it is the token's own <see cref="SourceToken{TKind}.Error"/>.
    /// </summary>
    /// <param name="expected">What should stand here, such as "an expression". The default lists the kinds that were tried here.</param>
    /// <returns>The error, for the caller to throw or to report.</returns>
    public LexerException Unexpected(string? expected = null) => ErrorExpecting(expected is null ? TriedNames() : [expected]);

    /// <summary>Remembers the cursor's place and mode, for <see cref="Reset"/>.</summary>
    public CursorMark<TKind> Mark() => new(this, _buffer.Place, TriedHere);

    /// <summary>Goes back, or forward, to a mark. That undoes any later change of mode or split.</summary>
    /// <param name="mark">A mark of this cursor.</param>
    /// <exception cref="ArgumentException">This cursor did not make the mark.</exception>
    public void Reset(CursorMark<TKind> mark)
    {
        if (mark.Cursor != this)
            throw new ArgumentException("The mark was not made by this cursor.", nameof(mark));

        _buffer.GoTo(mark.Place);

        // An attempt that failed at its first token has still said what could stand there.
        if (_triedAt != mark.Place.Index)
            (_tried, _triedAt) = (mark.Tried, mark.Place.Index);
    }

    /// <summary>Takes only the start of the next token, as the first half of <c>&gt;&gt;</c>. The rest is lexed again.</summary>
    /// <param name="kind">The kind to give the part that is taken.</param>
    /// <param name="length">The length of that part.</param>
    /// <exception cref="ArgumentOutOfRangeException">The length is not from 1 to that of the next token.</exception>
    public SourceToken<TKind> Split(TKind kind, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Peek().Length);
        return _buffer.Split(kind, length);
    }

    /// <summary>Enters a mode just after the last token taken, as a rule's <c>Push</c> does. Peeked tokens are lexed again.</summary>
    /// <param name="mode">The mode's name.</param>
    /// <exception cref="ArgumentException">There is no such mode.</exception>
    public void PushMode(string mode) => _buffer.ChangeMode(ModeChange.Push, mode);

    /// <summary>Returns to the mode before the last push, if there was one. Peeked tokens are lexed again.</summary>
    public void PopMode() => _buffer.ChangeMode(ModeChange.Pop, mode: null);

    /// <summary>Puts a mode in the current one's place, just after the last token taken. Peeked tokens are lexed again.</summary>
    /// <param name="mode">The mode's name.</param>
    /// <exception cref="ArgumentException">There is no such mode.</exception>
    public void SwitchMode(string mode) => _buffer.ChangeMode(ModeChange.Switch, mode);

    /// <summary>Always false.</summary>
    private bool NoteTried(TKind kind)
    {
        _tried = TriedHere.With(kind);
        _triedAt = _buffer.Index;
        return false;
    }

    private IEnumerable<string> TriedNames() => TriedHere.InOrder().SelectMany(_rules.Names.Of);

    private LexerException ErrorExpecting(IEnumerable<string> expected)
    {
        var token = Peek();
        if (token.Error is { } unmatched)
            return unmatched;

        string found = AtEnd && !_rules.Roles.HasEnd ? KindNames<TKind>.EndOfText : _rules.Names.Of(token.Kind, token.Text);
        List<string> names = [.. expected.Distinct()];
        return token.CreateError(names.Count switch
        {
            0 => $"Did not expect {found}",
            1 => $"Expected {names[0]} but found {found}",
            _ => $"Expected {string.Join(", ", names.Take(names.Count - 1))} or {names[^1]} but found {found}",
        });
    }
}
