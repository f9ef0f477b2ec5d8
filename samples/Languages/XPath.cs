using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of XPath 3.1, which reserves no word: <c>div div div</c> divides one element by another.</summary>
[TokenFragment("local", XmlSpelling.LocalName)]
[TokenFragment("namespace", @"(?&local):|Q\{[^{}]*\}")]
[TokenFragment("name", "(?&namespace)?(?&local)")]
[TokenFragment("wildcard", @"\*:(?&local)|(?&namespace)?\*")]
public enum XPath
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenLiteral("(:", Action = "ReadComment"), TokenTrivia] Comment,

    [TokenPattern(
        "and|div|else|eq|except|ge|gt|idiv|intersect|in|is|le|lt|mod|ne|or|return|satisfies|then|to|union", Guard = "FollowsValue")]
    InfixKeyword,
    [TokenPattern(@"instance\s+of|((castable|cast|treat)\s+)?as", Guard = "FollowsValue")] TypeKeyword,

    /// <summary>With its mark of occurrence, which would otherwise be an operator.</summary>
    [TokenPattern(@"(?&name)(\([^()]*\))?[?*+]?", Guard = "FollowsTypeKeyword")] Type,

    [TokenPattern("every|for|let|some", Action = "RequireVariable")]
    [TokenPattern("array|map", Action = "RequireBrace")]
    [TokenPattern("comment|(document-|namespace-)?node|(schema-)?(attribute|element)", Action = "RequireParen")]
    [TokenPattern("function|if|item|processing-instruction|text", Action = "RequireParen")]
    Keyword,
    [TokenPattern(@"((ancestor|descendant)(-or-self)?|(following|preceding)(-sibling)?|attribute|child|namespace|parent|self)\s*::")] Axis,

    [TokenLiteral("*", Guard = "FollowsValue")] Times,
    [TokenPattern(@"(?&name)|\.\.?"), TokenPattern("(?&wildcard)")] Name,
    [TokenPattern(@"\$(?&name)")] Variable,
    [TokenPattern("@((?&wildcard)|(?&name))")] Attribute,
    [TokenPattern(@"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")] Number,
    [TokenPattern(@"""([^""]|"""")*""?|'([^']|'')*'?")] String,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenPattern("[,:@$]")] Punctuation,
    [TokenPattern(@"//|<<|>>|=>|\|\||[:!<>]=|[-+/|=<>!?#]")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct XPathLexer : ILexer<XPath>;

internal static class XPathLanguage
{
    public static readonly Language Definition = new Language<XPath, XPathLexer>("xpath", text => new(text), kind => kind switch
    {
        XPath.Comment => Category.Comment,
        XPath.InfixKeyword or XPath.TypeKeyword or XPath.Keyword or XPath.Axis => Category.Keyword,
        XPath.Type or XPath.Name => Category.Name,
        XPath.Variable => Category.Variable,
        XPath.Attribute => Category.Attribute,
        XPath.Number => Category.Number,
        XPath.String => Category.String,
        >= XPath.OpenParen and <= XPath.Punctuation => Category.Punctuation,
        XPath.Times or XPath.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".xpath"],
        Pairs = XPathLexer.Pairs,
    };
}
