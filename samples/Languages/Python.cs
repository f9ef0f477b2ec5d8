using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Python 3.13, in which an f-string is one token. In a list of words, each stands before its prefixes.</summary>
[TokenFragment("letter", @"[\p{L}\p{Nl}_\uD800-\uDFFF]")]
[TokenFragment("digits", "[0-9](_?[0-9])*")]
[TokenFragment("prefix", "([rR][bB]?|[bB][rR]?|[uU])?")]
[TokenFragment("escape", @"\\(\r\n|[\s\S])?")]
public enum Python
{
    [TokenPattern(@"[ \t\f]+", Skip = true), TokenPattern(@"\\(\r\n?|\n)", Skip = true)] Space,
    [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Comment,
    [TokenNewline] Newline,
    [TokenIndent(CheckTabs = true)] Indent,
    [TokenDedent] Dedent,

    [TokenPattern("False|None|True|and|assert|async|as|await|break|class|continue|def|del|elif|else|except|finally")]
    [TokenPattern("for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield")]
    Keyword,
    [TokenPattern(@"(?&letter)((?&letter)|[\p{Nd}\p{Mn}\p{Mc}\p{Pc}\u00B7])*")] Name,

    [TokenPattern("0([xX](_?[0-9a-fA-F])+|[oO](_?[0-7])+|[bB](_?[01])+)")]
    [TokenPattern(@"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?[jJ]?")]
    Number,

    [TokenPattern(@"(?&prefix)'([^'\\\r\n]|(?&escape))*'?")]
    [TokenPattern(@"(?&prefix)""([^""\\\r\n]|(?&escape))*""?")]
    [TokenPattern(@"(?&prefix)'''('{0,2}([^'\\]|(?&escape)))*'{0,3}")]
    [TokenPattern(@"(?&prefix)""{3}(""{0,2}([^""\\]|(?&escape)))*""{0,3}")]
    [TokenPattern("([fF][rR]?|[rR][fF])('{3}|'|\"{3}|\")", Action = "ReadFString")]
    String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenPattern(@"\.\.\.|[.,:;]")] Punctuation,
    [TokenPattern(@"->|[:!]=|~|(\*\*|//|<<|>>|[-+*/%@&|^<>=])=?")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct PythonLexer : ILexer<Python>;

internal static class PythonLanguage
{
    public static readonly Language Definition = new Language<Python, PythonLexer>("python", text => new(text), kind => kind switch
    {
        Python.Comment => Category.Comment,
        Python.Keyword => Category.Keyword,
        Python.Name => Category.Name,
        Python.Number => Category.Number,
        Python.String => Category.String,
        >= Python.OpenParen and <= Python.Punctuation => Category.Punctuation,
        Python.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".py", ".pyi", ".pyw"],
        Interpreters = ["python", "pypy"],
        Pairs = PythonLexer.Pairs,
    };
}
