using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Java 21. In a list of words, each stands before its prefixes.</summary>
[TokenFragment("letter", @"[\p{L}\p{Nl}\p{Sc}\p{Pc}\uD800-\uDFFF]|\\u+[0-9a-fA-F]{4}")]
[TokenFragment("name", @"(?&letter)((?&letter)|[\p{Nd}\p{Mn}\p{Mc}])*")]
[TokenFragment("digits", "[0-9](_*[0-9])*")]
[TokenFragment("hex", "[0-9a-fA-F](_*[0-9a-fA-F])*")]
public enum Java
{
    [TokenPattern(@"[ \t\f\r\n]+", Skip = true)] Space,

    /// <summary>Unicode escapes are resolved first, so an escaped line end closes a line comment, and code follows it.</summary>
    [TokenPattern(@"//(\\\\|[^\r\n])*?(\\u+000[aAdD]|(?![^\r\n]))"), TokenPattern(@"/\*[\s\S]*?(\*/|\z)")] Comment,

    [TokenPattern("abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|double|do|else|enum")]
    [TokenPattern("extends|false|finally|final|float|for|goto|if|implements|import|instanceof|@?interface|int|long|native")]
    [TokenPattern(@"new|non-sealed\b|null|package|private|protected|public|return|short|static|strictfp|super|switch")]
    [TokenPattern("synchronized|this|throws|throw|transient|true|try|void|volatile|while|_")]
    Keyword,

    /// <summary>A word that is a name unless a word or a value follows it.</summary>
    [TokenPattern("permits|record|sealed|var|when|yield", Action = "ReadContextualKeyword")]
    [TokenPattern("exports|module|opens|open|provides|requires|to|transitive|uses|with", Action = "ReadContextualKeyword")]
    ContextualKeyword,
    [TokenPattern("(?&name)")] Name,
    [TokenPattern(@"@(?&name)(\.(?&name))*")] Annotation,

    [TokenPattern("(0[xX](?&hex)|0[bB][01](_*[01])*|(?&digits))[lL]?")]
    [TokenPattern(@"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[fFdD]?")]
    [TokenPattern(@"0[xX]((?&hex)(\.(?&hex)?)?|\.(?&hex))[pP][+-]?(?&digits)[fFdD]?")]
    Number,

    [TokenPattern(@"""{3}(""{0,2}([^""\\]|\\[\s\S]?))*""{0,3}")] TextBlock,
    [TokenPattern(@"""([^""\\\r\n]|\\[^\r\n]?)*""?")] String,
    [TokenPattern(@"'([^'\\\r\n]|\\[^\r\n]?)*'?")] Character,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenPattern(@"\.\.\.|::|[.,;@]")] Punctuation,
    [TokenPattern(@"->|\+\+|--|&&|\|\||[~?:]|(<<|>>>?|[-+*/%&|^<>=!])=?")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct JavaLexer : ILexer<Java>;

internal static class JavaLanguage
{
    public static readonly Language Definition = new Language<Java, JavaLexer>("java", text => new(text), kind => kind switch
    {
        Java.Comment => Category.Comment,
        Java.Keyword or Java.ContextualKeyword => Category.Keyword,
        Java.Name => Category.Name,
        Java.Annotation => Category.Meta,
        Java.Number => Category.Number,
        Java.TextBlock or Java.String or Java.Character => Category.String,
        >= Java.OpenParen and <= Java.Punctuation => Category.Punctuation,
        Java.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".java"],
        Interpreters = ["java"],
        Pairs = JavaLexer.Pairs,
    };
}
