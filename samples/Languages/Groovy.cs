using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Groovy 4. Each kind of string that can hold code is a mode.</summary>
[TokenFragment("word", @"[\p{L}_\uD800-\uDFFF][\w\uD800-\uDFFF]*")]
[TokenFragment("name", @"[\p{L}_$\uD800-\uDFFF][\w$\uD800-\uDFFF]*")]
[TokenFragment("digits", "[0-9]([0-9_]*[0-9])?")]
[TokenFragment("escape", @"\\(\r\n|[\s\S])?")]
public enum Groovy
{
    [TokenPattern(@"[ \t\f]+|\\(\r\n?|\n)", Skip = true)] Space,
    [TokenPattern(@"[\r\n]+"), TokenPattern(@"[\r\n]+", Mode = "Quoted", Pop = true)] LineEnd,
    [TokenPattern(@"(//|\A#!)[^\r\n]*"), TokenPattern(@"/\*[\s\S]*?(\*/|\z)"), TokenTrivia] Comment,

    // After a dot any word is a member's name.
    [TokenPattern(@"(?<!\.)(abstract|assert|as|boolean|break|byte|case|catch|char|class|const|continue|default|def|double|do|else)")]
    [TokenPattern(@"(?<!\.)(enum|extends|finally|final|float|for|goto|if|implements|import|instanceof|interface|int|in|long|native)")]
    [TokenPattern(@"(?<!\.)(new|package|private|protected|public|return|sealed|short|static|strictfp|switch|synchronized|threadsafe)")]
    [TokenPattern(@"(?<!\.)(throws|throw|trait|transient|try|var|void|volatile|while)")]
    [TokenPattern(@"non-sealed\b|!in(stanceof)?\b")]
    Keyword,
    [TokenPattern("false|null|super|this|true")] Constant,
    [TokenPattern("(?&name)")] Name,
    [TokenPattern(@"@(?&name)(\.(?&name))*")] Annotation,

    [TokenPattern("0([xX][0-9a-fA-F_]+|[bB][01_]+)[gGiIlL]?")]
    [TokenPattern(@"((?&digits)(\.(?&digits))?|\.(?&digits))([eE][+-]?(?&digits))?[dDfFgGiIlL]?")]
    Number,

    [TokenPattern(@"'([^'\\\r\n]|(?&escape))*'?")]
    [TokenPattern(@"'{3}('{0,2}([^'\\]|(?&escape)))*'{0,3}")]
    String,

    [TokenLiteral("\"", Push = "Quoted")]
    [TokenLiteral("\"\"\"", Push = "TripleQuoted")]
    [TokenLiteral("/", Guard = "ExpectsValue", Push = "Slashy")]
    [TokenLiteral("$/", Push = "DollarSlashy")]
    OpenQuote,

    [TokenPattern(@"([^""$\\\r\n]|(?&escape))+|\$", Mode = "Quoted")]
    [TokenPattern(@"([^""$\\]|(?&escape))+|[""$]", Mode = "TripleQuoted")]
    [TokenPattern(@"(\\/|[^/$])+|\$", Mode = "Slashy")]
    [TokenPattern(@"([^/$]|/(?!\$)|\$[$/])+|\$", Mode = "DollarSlashy")]
    Chars,

    [TokenLiteral("\"", Mode = "Quoted", Pop = true)]
    [TokenLiteral("\"\"\"", Mode = "TripleQuoted", Pop = true)]
    [TokenLiteral("/", Mode = "Slashy", Pop = true)]
    [TokenLiteral("/$", Mode = "DollarSlashy", Pop = true)]
    CloseQuote,

    [TokenPattern(@"\$(?&word)(\.(?&word))*", Mode = "Quoted, TripleQuoted, Slashy, DollarSlashy")] Path,
    [TokenLiteral("${", Mode = "Quoted, TripleQuoted, Slashy, DollarSlashy", Push = "Default"), TokenPair(nameof(CloseBrace))] Hole,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{", Push = "Default"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}", Pop = true)] CloseBrace,
    [TokenPattern("[.,:;]")] Punctuation,

    [TokenPattern(@"\+\+|--")] Step,
    [TokenPattern(@"<?\.\.<?"), TokenPattern(@"\.\.\.|\.[&@]|(\?\??|\*)\.@?|\?[:=]?|::|->|<=>|==[=~]|=~|!==|&&|\|\||~")]
    [TokenPattern(@"(\*\*|<<|>>>?|[-+*%&|^<>=!])=?"), TokenPattern("/=?", Guard = "ExpectsOperator")]
    Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct GroovyLexer : ILexer<Groovy>;

internal static class GroovyLanguage
{
    public static readonly Language Definition = new Language<Groovy, GroovyLexer>("groovy", text => new(text), kind => kind switch
    {
        Groovy.Comment => Category.Comment,
        Groovy.Keyword or Groovy.Constant => Category.Keyword,
        Groovy.Name => Category.Name,
        Groovy.Annotation => Category.Meta,
        Groovy.Number => Category.Number,
        >= Groovy.String and <= Groovy.CloseQuote => Category.String,
        Groovy.Path => Category.Variable,
        >= Groovy.Hole and <= Groovy.Punctuation => Category.Punctuation,
        Groovy.Step or Groovy.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".groovy", ".gradle", ".gvy"],
        Interpreters = ["groovy"],
        Pairs = GroovyLexer.Pairs,
    };
}
