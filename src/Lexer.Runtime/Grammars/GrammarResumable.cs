using Lexing.CompilerServices;

namespace Lexing.Grammars;

internal sealed class GrammarResumable<TKind>(BuiltRules<TKind> built) : Resumable<TKind>
    where TKind : notnull
{
    private ModeState _modes;
    private Layout _layout;

    public override RuleTable Rules => built.Table;

    public override int Mode => _modes.Current;

    public override void Reset() => (_modes, _layout) = (default, default);

    public override int Scan(ref Cursor<char> cursor, Span<Token<TKind>> tokens, Span<int> rules)
    {
        var lexer = new GrammarLexer<TKind>(built, cursor) { Modes = _modes, Layout = _layout };
        int count = lexer.Fill(tokens, rules);
        cursor = lexer.Cursor;
        (_modes, _layout) = (lexer.Modes, lexer.Layout);
        return count;
    }

    public override bool Equals(object? obj) => obj is GrammarResumable<TKind> other && _modes.Equals(other._modes) && _layout.Equals(other._layout);

    public override int GetHashCode() => HashCode.Combine(_modes, _layout);
}
