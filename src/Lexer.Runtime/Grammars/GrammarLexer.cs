using System.Runtime.CompilerServices;
using Lexing.CompilerServices;
using Lexing.Core.Rules;
using Lexing.Grammars;

namespace Lexing;

/// <summary>Splits a text by a <see cref="Grammar{TKind}"/> without allocating. A copy of the lexer is an independent checkpoint.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Auto)]
public ref struct GrammarLexer<TKind>
    where TKind : notnull
{
    private readonly BuiltRules<TKind> _rules;
    private Scanner<TKind, char> _scanner;
    private PushedModes _modes;
    private Layout _layout;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal GrammarLexer(BuiltRules<TKind> rules, ReadOnlySpan<char> text, int start)
    {
        _rules = rules;
        _scanner.Begin(rules.RuleSet, text, start);
    }

    /// <summary>The kind of the current token. A parser may change it, as after <see cref="Consume"/>.</summary>
    public TKind Kind { readonly get => _scanner.Kind; set => _scanner.Kind = value; }

    /// <summary>The offset of the current token, counted from 0.</summary>
    public readonly int Start => _scanner.Cursor.Start;

    /// <summary>The length of the current token.</summary>
    public readonly int Length => _scanner.Cursor.End - _scanner.Cursor.Start;

    /// <summary>The text of the current token, as a slice of the input.</summary>
    public readonly ReadOnlySpan<char> Text => _scanner.Cursor.Text;

    /// <summary>The line of the current token, counted from 1. Lines are counted only when asked for.</summary>
    public int Line => _scanner.Cursor.Line;

    /// <summary>The column of the current token, counted from 1 in UTF-16 code units.</summary>
    public int Column => _scanner.Cursor.Column;

    /// <summary>The current token as one value, which stays valid after the lexer moves on.</summary>
    public Lexeme<TKind> Current => _scanner.ToLexeme(hasCallbacks: false);

    /// <summary>The mode in which the next token will be matched.</summary>
    public readonly string Mode => _scanner.ModeName;

    /// <summary>
    /// Which rule matched the current token, counted from 0 in the order of adding. It is -1 where none did, as for unmatched text.
    /// </summary>
    public readonly int RuleIndex => Rule?.Index ?? -1;

    /// <summary>That rule's pattern or literal text, as it was given, or null.</summary>
    public readonly string? RulePattern => Rule?.Spec.Text;

    private readonly Rule? Rule => _scanner.Rule is >= 0 and int rank ? _rules.Book.Rules[rank] : null;

    /// <inheritdoc cref="Lexeme{TKind}.Capture"/>
    public readonly ReadOnlySpan<char> Capture(string name) => _scanner.Capture(name);

    /// <summary>Adds characters to the current token, or gives some back to be lexed again, as to split <c>&gt;&gt;</c>.</summary>
    /// <param name="count">How many to add, if so many remain. A negative count gives back.</param>
    /// <exception cref="ArgumentOutOfRangeException">The token is too short to give back so many.</exception>
    public void Consume(int count) => _scanner.Consume(count);

    /// <summary>Enters a mode for the next token, as a rule's <c>push</c> does.</summary>
    /// <param name="mode">The mode's name.</param>
    /// <exception cref="ArgumentException">There is no such mode.</exception>
    public void PushMode(string mode) => _scanner.PushMode(mode, ref _modes);

    /// <summary>Returns to the mode before the last push, if there was one.</summary>
    public void PopMode() => _scanner.PopMode(ref _modes);

    /// <summary>Puts a mode in the current one's place for the next token.</summary>
    /// <param name="mode">The mode's name.</param>
    /// <exception cref="ArgumentException">There is no such mode.</exception>
    public void SwitchMode(string mode) => _scanner.SwitchMode(mode);

    /// <summary>Lets <c>foreach</c> run over the remaining tokens. It runs on a copy, so this lexer stays where it is.</summary>
    public readonly GrammarLexer<TKind> GetEnumerator() => this;

    /// <summary>Steps to the next token.</summary>
    /// <returns>False at the end of the text, and ever after.</returns>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _scanner.TryTake() || _scanner.StepToToken(ref _modes, ref _layout);

    /// <summary>Reads the next tokens in bulk. The tokens before an error are returned, and the next call throws.</summary>
    /// <param name="tokens">Where to write them.</param>
    /// <returns>How many were written, which is 0 at the end of the text.</returns>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    public int Fill(scoped Span<Token<TKind>> tokens)
    {
        int count = 0;
        _scanner.Fill(tokens, ref count, ref _modes, ref _layout);
        return count;
    }
}
