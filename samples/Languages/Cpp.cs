using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of C++23 before preprocessing. In a list of words, each stands before its prefixes.</summary>
public enum Cpp
{
    [TokenPattern(@"[ \t\v\f]+", Skip = true)] Space,
    [TokenPattern(CSpelling.Splice), TokenTrivia] Splice,
    [TokenPattern(@"[\r\n]\s*")] LineEnd,
    [TokenPattern(CSpelling.LineComment), TokenPattern(CSpelling.BlockComment), TokenTrivia] Comment,

    [TokenPattern(CSpelling.Hash + "(include_next|include|embed)", Guard = "StartsLine")] Include,
    [TokenPattern(CSpelling.Hash + @"\w*", Guard = "StartsLine")] Directive,
    [TokenPattern("import|module", Guard = "StartsModuleLine")] ModuleKeyword,
    [TokenPattern(CSpelling.Header, Guard = "FollowsInclude")] Header,

    /// <summary>The end of a user-defined literal. Any other name there is a macro, as in <c>"%"PRId64</c>.</summary>
    [TokenPattern(@"(?<=[""'])(_\w*|sv?)")] Suffix,

    [TokenLiteral("export")] Export,
    [TokenPattern("alignas|alignof|asm|auto|bool|break|case|catch|char(8_t|16_t|32_t)?|class|co_(await|return|yield)|concept")]
    [TokenPattern("const(eval|expr|init|_cast)?|continue|decltype|default|delete|double|do|dynamic_cast|else|enum|explicit")]
    [TokenPattern("extern|false|final|float|for|friend|goto|if|inline|int|long|mutable|namespace|new|noexcept|nullptr|operator")]
    [TokenPattern("override|private|protected|public|register|reinterpret_cast|requires|return|short|signed|sizeof")]
    [TokenPattern("static(_assert|_cast)?|struct|switch|template|this|thread_local|throw|true|try|typedef|typeid|typename")]
    [TokenPattern("union|unsigned|using|virtual|void|volatile|wchar_t|while|_Pragma")]
    [TokenPattern("(and|not|or|xor)(_eq)?|bitand|bitor|compl")]
    Keyword,
    [TokenPattern(CSpelling.Name)] Name,

    [TokenPattern(CSpelling.Number)] Number,
    [TokenPattern(CSpelling.Encoding + @"R""[^\s()\\]{0,16}\(", Action = "ReadRawString")] RawString,
    [TokenPattern(CSpelling.String)] String,
    [TokenPattern(CSpelling.Character)] Character,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenLiteral("<:", Action = "ReadBracketDigraph"), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]"), TokenLiteral(":>")] CloseBracket,
    [TokenLiteral("{"), TokenLiteral("<%"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}"), TokenLiteral("%>")] CloseBrace,
    [TokenPattern(@"\.\.\.|::|[.,:;]")] Punctuation,
    [TokenPattern(@"<=>|->\*|\.\*"), TokenPattern(CSpelling.Operator)] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct CppLexer : ILexer<Cpp>;

internal static class CppLanguage
{
    public static readonly Language Definition = new Language<Cpp, CppLexer>("cpp", text => new(text), kind => kind switch
    {
        Cpp.Comment => Category.Comment,
        Cpp.Include or Cpp.Directive => Category.Meta,
        Cpp.ModuleKeyword or Cpp.Export or Cpp.Keyword => Category.Keyword,
        Cpp.Name => Category.Name,
        Cpp.Number => Category.Number,
        Cpp.Header or Cpp.Suffix or Cpp.RawString or Cpp.String or Cpp.Character => Category.String,
        Cpp.Splice or (>= Cpp.OpenParen and <= Cpp.Punctuation) => Category.Punctuation,
        Cpp.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".cpp", ".cc", ".cxx", ".c++", ".cppm", ".ixx", ".hpp", ".hh", ".hxx", ".ipp", ".tcc"],
        Pairs = CppLexer.Pairs,
    };
}
