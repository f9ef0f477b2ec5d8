using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Rules;
using Lexing.Grammars;

namespace Lexing;

/// <summary>Splits a text by a <see cref="Grammar{TKind}"/> without allocating. A copy of the lexer is an independent checkpoint.</summary>
/// <typeparam name="TKind">The type of the token kinds.</typeparam>
[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Auto)]
public ref partial struct GrammarLexer<TKind>
    where TKind : notnull
{
    internal Cursor<char> Cursor;
    internal ModeState Modes;
    internal Layout Layout;

    private readonly BuiltRules<TKind> _rules;
    private int _rank = Dfa.NoRule;

    internal GrammarLexer(BuiltRules<TKind> rules, Cursor<char> cursor)
    {
        _rules = rules;
        Cursor = cursor;
    }

    /// <summary>The kind of the current token.</summary>
    public TKind Kind { get; private set; } = default!;

    /// <summary>The offset of the current token, counted from 0.</summary>
    public readonly int Start => Cursor.Start;

    /// <summary>The length of the current token.</summary>
    public readonly int Length => Cursor.End - Cursor.Start;

    /// <summary>The text of the current token, as a slice of the input.</summary>
    public readonly ReadOnlySpan<char> Text => Cursor.Text;

    /// <summary>The line of the current token, counted from 1. Lines are counted only when asked for.</summary>
    public int Line => Cursor.Line;

    /// <summary>The column of the current token, counted from 1 in UTF-16 code units.</summary>
    public int Column => Cursor.Column;

    /// <summary>The current token as one value, which stays valid after the lexer moves on.</summary>
    public Lexeme<TKind> Current => Cursor.ToLexeme(Kind, _rules.Table, _rank);

    /// <summary>The mode in which the next token will be matched.</summary>
    public readonly string Mode => _rules.Table.NameOf(Modes.Current);

    /// <summary>Which rule matched the current token, counted from 0 in the order of adding. It is -1 where none did, as for unmatched text.</summary>
    public readonly int RuleIndex => Rule?.Index ?? -1;

    /// <summary>That rule's pattern or literal text, as it was given, or null.</summary>
    public readonly string? RulePattern => Rule?.Spec.Text;

    private readonly Rule? Rule => (uint)_rank < (uint)_rules.Book.Rules.Count ? _rules.Book.Rules[_rank] : null;

    /// <inheritdoc cref="Lexeme{TKind}.Capture"/>
    public readonly ReadOnlySpan<char> Capture(string name) => Cursor.Capture(_rules.Table, _rank, name);

    /// <summary>Lets <c>foreach</c> run over the remaining tokens. It runs on a copy, so this lexer stays where it is.</summary>
    public readonly GrammarLexer<TKind> GetEnumerator() => this;

    /// <summary>Steps to the next token.</summary>
    /// <returns>False at the end of the text, and ever after.</returns>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    public bool MoveNext() => Step() || Stop();

    /// <summary>Reads the next tokens in bulk. The tokens before an error are returned, and the next call throws.</summary>
    /// <param name="tokens">Where to write them.</param>
    /// <returns>How many were written, which is 0 at the end of the text.</returns>
    /// <exception cref="LexerException">The text cannot be lexed here.</exception>
    public int Fill(scoped Span<Token<TKind>> tokens)
    {
        int count = Fill(tokens, default);
        if (count == 0 && !tokens.IsEmpty)
            Stop();
        return count;
    }

    internal int Fill(scoped Span<Token<TKind>> tokens, scoped Span<int> ranks)
    {
        int count = 0;
        for (; count < tokens.Length && Step(); count++)
        {
            tokens[count] = new(Kind, Start, Length);
            if (count < ranks.Length)
                ranks[count] = _rank;
        }

        return count;
    }

    private bool Stop()
    {
        _rank = Dfa.NoRule;
        return Cursor.IsStuck ? throw Cursor.Error(_rules.Table, Modes.Current) : false;
    }
}
