using System.ComponentModel;
using Lexing.Inputs;
using Lexing.Stepping;
using Lexing.Tokens;

namespace Lexing.CompilerServices;

/// <summary>
/// For generated code only: keeps a <see cref="Scanner{TKind, TUnit}"/>'s state between runs, for a cursor, a stream or a document.
/// A lexer with callbacks derives from it, to keep the user's fields too.
/// </summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public class ResumableScanner<TKind> : Resumable<TKind>
    where TKind : notnull
{
    private readonly RuleSet<TKind> _rules;
    private ScannerState<TKind> _state;
    private PushedModes _modes;
    private Layout _layout;

    /// <summary>Takes a generated lexer's grammar.</summary>
    public ResumableScanner(LexerDefinition<TKind> definition) => _rules = definition.Rules;

    internal ResumableScanner(RuleSet<TKind> rules) => _rules = rules;

    /// <inheritdoc/>
    public sealed override RuleTable Rules => _rules.Patterns;

    /// <inheritdoc/>
    public sealed override int Mode => _state.Mode;

    internal override GroupFinder Groups => _rules;

    /// <inheritdoc/>
    public override void Reset() => (_state, _modes, _layout) = (default, default, default);

    /// <summary>Runs callbacks only for the first token, which is the one that the caller has asked for.</summary>
    public sealed override int Scan(ref Cursor<char> cursor, Span<Token<TKind>> tokens, Span<int> rules)
    {
        var scanner = default(Scanner<TKind, char>);
        scanner.Resume(_rules, cursor, _state);
        int count = 0;
        try
        {
            while (scanner.Fill(tokens, rules, ref count, ref _modes, ref _layout) == StepResult.NeedsCallback && count == 0)
                RunCallback(ref scanner, ref _modes);
        }
        finally
        {
            _state = scanner.Suspend();
            cursor = scanner.Cursor;
        }

        return count;
    }

    /// <summary>A cursor that takes this state over.</summary>
    public TokenCursor<TKind> CreateCursor(string text, int start) => new(this, _rules, text, start);

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is ResumableScanner<TKind> other && _state == other._state && _modes.IsSameAs(other._modes) && _layout.IsSameAs(other._layout);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_state.Mode, _state.Previous, _modes.Depth, _layout.GetHashCode());

    internal override void CopyFrom(Resumable<TKind> other)
    {
        var clone = (ResumableScanner<TKind>)other;
        _state = clone._state;
        _modes = clone._modes;
        _layout = clone._layout;
        CopyFieldsFrom(clone);
    }

    internal override void ChangeMode(ModeChange change, string? mode, Cursor<char> cursor)
    {
        var scanner = default(Scanner<TKind, char>);
        scanner.Resume(_rules, cursor, _state);
        if (change == ModeChange.Push)
            scanner.PushMode(mode!, ref _modes);
        else if (change == ModeChange.Pop)
            scanner.PopMode(ref _modes);
        else
            scanner.SwitchMode(mode!);
        _state = scanner.Suspend();
    }

    internal override void SetPreviousKind(TKind kind)
    {
        if (_rules.HasCallbacks)
            _state.Previous = kind;
    }

    /// <summary>Takes the user's fields from a clone.</summary>
    protected virtual void CopyFieldsFrom(ResumableScanner<TKind> other)
    {
    }

    /// <summary>Whether two values of a user's field would lex alike.</summary>
    protected static bool AreSame<T>(in T left, in T right) => FieldComparer<T>.AreSame(left, right);

    /// <summary>A hash that agrees with <see cref="AreSame"/>.</summary>
    protected static int HashOf<T>(in T value) => FieldComparer<T>.HashOf(value);

    /// <summary>Runs the callback that the scanner has asked for.</summary>
    protected virtual void RunCallback(ref Scanner<TKind, char> scanner, ref PushedModes modes) =>
        throw new InvalidOperationException("The lexer has no callbacks.");
}
