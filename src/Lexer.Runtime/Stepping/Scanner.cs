using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexing.Core.Automata;
using Lexing.Matching;
using Lexing.Stepping;

namespace Lexing.CompilerServices;

/// <summary>For generated code only: the state and the steps of every lexer, generated or built.</summary>
/// <remarks>
/// Most tokens come straight from a window that the lanes have listed, by <see cref="TryTake"/>. All others go through
/// <see cref="Step"/>. The stack of modes and the layout are large, so they are passed in, as null references where a
/// lexer has no use for them.
/// </remarks>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
/// <typeparam name="TUnit"><see cref="char"/>, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[StructLayout(LayoutKind.Auto)]
public ref partial struct Scanner<TKind, TUnit>
    where TKind : notnull
    where TUnit : struct
{
    /// <summary>The place in the text, and what callbacks can do there.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1051", Justification = "A property would give a copy.")]
    public Cursor<TUnit> Cursor;

    private RuleSet<TKind> _rules;
    private ReadOnlySpan<TKind> _listedKinds;
    private ScannerState<TKind> _state;

    /// <summary>See <see cref="RuleSet{TKind}.MatchCodeOf"/>. While it is an outcome code, that and not the state has the mode.</summary>
    private int _matchCode;

    /// <summary>
    /// Whether the next step must copy the current kind to <c>PreviousKind</c>. Putting that off saves a store for each listed token.
    /// </summary>
    private bool _kindBecomesPrevious;

    /// <summary>The kind of the current token. An action may change it.</summary>
    public TKind Kind { readonly get; set; }

    /// <summary>The offset of the current token in the whole input, which in a callback may be more than the span.</summary>
    public readonly int StartInInput => Cursor.State.Input is { } input ? input.InWholeInput(Cursor.Start) : Cursor.Start;

    /// <summary>The name of the mode in which the next token will be matched.</summary>
    public readonly string ModeName => _rules is null ? Core.Rules.RuleSpec.DefaultMode : _rules.Compiled.Modes[Mode].Name;

    /// <summary>The rank of the current token's rule, or -1.</summary>
    internal readonly int Rule => _rules?.RuleOf(_matchCode) ?? Dfa.NoRule;

    private readonly int Mode => _matchCode > 0 ? _rules.Lanes!.Outcomes[_matchCode >> Outcome.FlagBits].ModeAfter : _state.Mode;

    /// <summary>
    /// The current token, with its text and place. Only a lexer with callbacks can be asked for it in a part of an input.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lexeme<TKind> ToLexeme(bool hasCallbacks) =>
        new(Kind, Cursor.Chars, Cursor.Start, Cursor.End, Cursor.State.Places,
            hasCallbacks ? Cursor.State.Input : null, _rules, _matchCode);

    /// <summary>The current token of UTF-8 text, with its bytes and place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Utf8Lexeme<TKind> ToUtf8Lexeme() =>
        new(Kind, Text.Characters.AsBytes(Cursor.Source), Cursor.Start, Cursor.End, Cursor.State.Places, _rules, _matchCode);

    /// <summary>A named group of the current token.</summary>
    public readonly ReadOnlySpan<TUnit> Capture(string name) => typeof(TUnit) == typeof(char)
        ? MemoryMarshal.Cast<char, TUnit>(ToLexeme(hasCallbacks: false).Capture(name))
        : MemoryMarshal.Cast<byte, TUnit>(ToUtf8Lexeme().Capture(name));

    /// <summary>Moves to the next token if it is listed and needs no step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake()
    {
        // Each field is named in full. A reference to a struct within this one would cost instructions of its own.
        if (Cursor.State.ListPosition.Window is not { } window || window.Stamp != Cursor.State.ListPosition.ReadyStamp)
            return false;

        nint next = Cursor.State.ListPosition.Next;
        nuint code = window[next].Code;
        if ((code & Outcome.NeedsStep) != 0)
            return false;

        int windowStart = Cursor.State.ListPosition.Start;
        Cursor.State.Start = windowStart + window[next].Start;
        Cursor.State.End = windowStart + window[next].End;
        Cursor.State.ListPosition.Next = next + 1;
        _matchCode = (int)code;
        Kind = ListedKind(_listedKinds, code);
        return true;
    }

    /// <summary>
    /// Adds tokens until there is no room or no token, and returns false. It returns true if a callback must run first.
    /// An error is thrown only if no token has been added.
    /// </summary>
    public bool Fill(scoped Span<Token<TKind>> tokens, scoped ref int count, scoped ref PushedModes modes, scoped ref Layout layout)
    {
        var result = Fill(tokens, default, ref count, ref modes, ref layout);
        if (result == StepResult.Stopped && count == 0)
            ThrowIfStuck();
        return result == StepResult.NeedsCallback;
    }

    /// <summary>Sets up a default value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Begin(RuleSet<TKind> rules, ReadOnlySpan<TUnit> text, int start)
    {
        _rules = rules;
        Cursor.Begin(text, start);
    }

    /// <summary>Sets up a default value to go on where <see cref="Suspend"/> left off.</summary>
    internal void Resume(RuleSet<TKind> rules, Cursor<TUnit> cursor, scoped in ScannerState<TKind> state)
    {
        _rules = rules;
        _state = state;
        _emptyMatchesAt = cursor.End;
        Cursor = cursor;
        Cursor.State.ListPosition.Pause();
    }

    /// <summary>The state between two tokens. A token that waits for a callback is given up, to be matched again.</summary>
    internal ScannerState<TKind> Suspend()
    {
        if (_phase is Phase.AskingGuard or Phase.AskingAction)
            Stop();
        CatchUp();
        if (_emptyMatchesAt != Cursor.End)
            _state.EmptyMatches = 0;
        return _state;
    }

    /// <summary>The same as the public one, but it never throws. It also writes the tokens' match codes, if given room.</summary>
    internal StepResult Fill(
        scoped Span<Token<TKind>> tokens, scoped Span<int> matchCodes, scoped ref int count,
        scoped ref PushedModes modes, scoped ref Layout layout)
    {
        while (true)
        {
            count += TakeMany(tokens[count..], matchCodes.IsEmpty ? matchCodes : matchCodes[count..]);
            if (count == tokens.Length)
                return StepResult.Token;

            var result = TryStep(ref modes, ref layout);
            if (result != StepResult.Token)
                return result;
            if (!matchCodes.IsEmpty)
                matchCodes[count] = _matchCode;
            tokens[count++] = new(Kind, Cursor.Start, Cursor.End - Cursor.Start);
        }
    }

    /// <summary>The table has a kind for each outcome, and only its own codes are listed for this text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TKind ListedKind(ReadOnlySpan<TKind> kinds, nuint code) =>
        Unsafe.Add(ref MemoryMarshal.GetReference(kinds), code >> Outcome.FlagBits);

    /// <summary>Does what <see cref="TryTake"/> does, for as many tokens as it can.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int TakeMany(scoped Span<Token<TKind>> tokens, scoped Span<int> matchCodes)
    {
        ref var listed = ref Cursor.State.ListPosition;
        if (listed.Window is not { } window || window.Stamp != listed.ReadyStamp)
            return 0;

        var kinds = _listedKinds;
        int windowStart = listed.Start, count = 0;
        for (ref var token = ref window[listed.Next]; count < tokens.Length; count++, token = ref Unsafe.Add(ref token, 1))
        {
            nuint code = token.Code;
            if ((code & Outcome.NeedsStep) != 0)
                break;
            int start = token.Start;
            tokens[count] = new(ListedKind(kinds, code), windowStart + start, token.End - start);
        }

        ref var first = ref window[listed.Next];
        matchCodes = matchCodes[..Math.Min(count, matchCodes.Length)];
        for (int index = 0; index < matchCodes.Length; index++)
            matchCodes[index] = Unsafe.Add(ref first, index).Code;

        // The last one becomes the current token.
        if (count > 0)
        {
            listed.Next += count - 1;
            TryTake();
        }

        return count;
    }

    /// <summary>Brings the mode, the rule and the previous kind up to date, which <see cref="TryTake"/> does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CatchUp()
    {
        Cursor.State.ListPosition.Pause();
        if (_matchCode > 0)
        {
            _state.Mode = Mode;
            _matchCode = RuleSet<TKind>.MatchCodeOf(_rules.RankOf(_matchCode));
        }

        NotePreviousKind();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NotePreviousKind()
    {
        if (_kindBecomesPrevious)
        {
            _state.Previous = Kind;
            _state.HasPrevious = true;
            _kindBecomesPrevious = false;
        }
    }

    private readonly void ThrowIfStuck()
    {
        if (Cursor.IsStuck)
            throw Cursor.Error(_rules.Patterns, _state.Mode);
    }
}
