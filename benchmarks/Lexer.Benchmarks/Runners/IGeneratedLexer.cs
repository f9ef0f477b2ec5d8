namespace Lexing.Benchmarks.Runners;

/// <summary>What every generated lexer has, so that one set of loops drives them all. The JIT specialises those for each.</summary>
internal interface ILexer<TKind>
{
    TKind Kind { get; }

    int Start { get; }

    int Length { get; }

    int Line { get; }

    bool MoveNext();
}

internal interface IUtf8Lexer<TSelf, TKind> : ILexer<TKind>
    where TSelf : allows ref struct
{
    static abstract TSelf Over(byte[] text);
}

internal interface IUtf16Lexer<TSelf, TKind> : ILexer<TKind>
    where TSelf : allows ref struct
{
    static abstract TSelf Over(string text);
}

internal interface IGeneratedLexer<TSelf, TKind> : IUtf16Lexer<TSelf, TKind>
    where TSelf : IGeneratedLexer<TSelf, TKind>, allows ref struct
    where TKind : struct, Enum
{
    Lexeme<TKind> Current { get; }

    static abstract TokenReader<TKind> Over(Stream stream);

    static abstract TokenCursor<TKind> CreateCursor(string text);

    int Fill(scoped Span<Token<TKind>> tokens);

    TSelf GetEnumerator();
}
