namespace Lexing.Benchmarks.Runners;

/// <summary>What every generated lexer has, so that one set of loops drives them all. The JIT specialises those for each.</summary>
internal interface IGeneratedLexer<TSelf, TKind>
    where TSelf : IGeneratedLexer<TSelf, TKind>, allows ref struct
    where TKind : struct, Enum
{
    TKind Kind { get; }

    int Start { get; }

    int Length { get; }

    Lexeme<TKind> Current { get; }

    static abstract TSelf Over(string text);

    bool MoveNext();

    int Fill(scoped Span<Token<TKind>> tokens);

    TSelf GetEnumerator();
}
