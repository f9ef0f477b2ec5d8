using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Lexing;

/// <summary>
/// Lets a string stand for a span where it does not convert by itself: on netstandard2.0 and .NET Framework, before C# 14.
/// Every target has these, since a library for netstandard2.0 may run on any.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads mirror those that take a span.")]
public static class StringOverloads
{
    /// <inheritdoc cref="Grammar{TKind}.Lex(ReadOnlySpan{char}, int)"/>
    public static GrammarLexer<TKind> Lex<TKind>(this Grammar<TKind> grammar, string text, int start = 0)
        where TKind : notnull => grammar.Lex(text.AsSpan(), start);

    /// <inheritdoc cref="Grammar{TKind}.Lex(ReadOnlySpan{char}, int, string)"/>
    public static GrammarLexer<TKind> Lex<TKind>(this Grammar<TKind> grammar, string text, int start, string mode)
        where TKind : notnull => grammar.Lex(text.AsSpan(), start, mode);

    /// <inheritdoc cref="Grammar{TKind}.Tokenize(ReadOnlySpan{char})"/>
    public static List<Token<TKind>> Tokenize<TKind>(this Grammar<TKind> grammar, string text)
        where TKind : notnull => grammar.Tokenize(text.AsSpan());

    /// <inheritdoc cref="Grammar{TKind}.Tokenize(ReadOnlySpan{char}, List{Token{TKind}}, int)"/>
    public static void Tokenize<TKind>(this Grammar<TKind> grammar, string text, List<Token<TKind>> tokens, int offset = 0)
        where TKind : notnull => grammar.Tokenize(text.AsSpan(), tokens, offset);

    /// <inheritdoc cref="Grammar{TKind}.IsMatch"/>
    public static bool IsMatch<TKind>(this Grammar<TKind> grammar, TKind kind, string text)
        where TKind : notnull => grammar.IsMatch(kind, text.AsSpan());

    /// <inheritdoc cref="Grammar{TKind}.CreateDocument"/>
    public static TokenDocument<TKind> CreateDocument<TKind>(this Grammar<TKind> grammar, string text)
        where TKind : notnull => grammar.CreateDocument(text.AsSpan());

    /// <inheritdoc cref="TokenDocument{TKind}.Edit"/>
    public static TokenChange Edit<TKind>(this TokenDocument<TKind> document, int start, int length, string text) =>
        document.Edit(start, length, text.AsSpan());
}
