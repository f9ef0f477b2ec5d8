using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of C23 before preprocessing. In a list of words, each stands before its prefixes.</summary>
public enum C
{
    [TokenPattern(@"[ \t\v\f]+", Skip = true)] Space,
    [TokenPattern(CSpelling.Splice), TokenTrivia] Splice,
    [TokenPattern(@"[\r\n]\s*")] LineEnd,
    [TokenPattern(CSpelling.LineComment), TokenPattern(CSpelling.BlockComment), TokenTrivia] Comment,

    [TokenPattern(CSpelling.Hash + "(include_next|include|embed)", Guard = "StartsLine")] Include,
    [TokenPattern(CSpelling.Hash + @"\w*", Guard = "StartsLine")] Directive,
    [TokenPattern(CSpelling.Header, Guard = "FollowsInclude")] Header,

    [TokenPattern("alignas|alignof|auto|bool|break|case|char|constexpr|const|continue|default|double|do|else|enum|extern")]
    [TokenPattern("false|float|for|goto|if|inline|int|long|nullptr|register|restrict|return|short|signed|sizeof|static_assert")]
    [TokenPattern("static|struct|switch|thread_local|true|typedef|typeof_unqual|typeof|union|unsigned|void|volatile|while")]
    [TokenPattern("_(Alignas|Alignof|Atomic|BitInt|Bool|Complex|Decimal(32|64|128)|Generic|Imaginary|Noreturn|Pragma)")]
    [TokenPattern("_(Static_assert|Thread_local)")]
    Keyword,
    [TokenPattern(CSpelling.Name)] Name,

    [TokenPattern(CSpelling.Number)] Number,
    [TokenPattern(CSpelling.String)] String,
    [TokenPattern(CSpelling.Character)] Character,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenLiteral("<:"), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]"), TokenLiteral(":>")] CloseBracket,
    [TokenLiteral("{"), TokenLiteral("<%"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}"), TokenLiteral("%>")] CloseBrace,
    [TokenPattern(@"\.\.\.|::|[.,:;]")] Punctuation,
    [TokenPattern(CSpelling.Operator)] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct CLexer : ILexer<C>;

internal static class CLanguage
{
    public static readonly Language Definition = new Language<C, CLexer>("c", text => new(text), kind => kind switch
    {
        C.Comment => Category.Comment,
        C.Include or C.Directive => Category.Meta,
        C.Keyword => Category.Keyword,
        C.Name => Category.Name,
        C.Number => Category.Number,
        C.Header or C.String or C.Character => Category.String,
        C.Splice or (>= C.OpenParen and <= C.Punctuation) => Category.Punctuation,
        C.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".c", ".h"],
        Pairs = CLexer.Pairs,
    };
}
