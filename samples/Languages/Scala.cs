using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of Scala 2 and 3. Soft keywords, such as <c>open</c> and <c>using</c>, are names.</summary>
[TokenFragment("word", @"[\p{L}\p{Nl}_\uD800-\uDFFF][\w\uD800-\uDFFF]*")]
[TokenFragment("name", @"[\p{L}\p{Nl}_$\uD800-\uDFFF][\w$\uD800-\uDFFF]*")]
[TokenFragment("operator", @"([-!#%&*:?@\\^\p{Sm}\p{So}]|/(?![/*]))+")]
[TokenFragment("digits", "[0-9]([0-9_]*[0-9])?")]
[TokenFragment("xmlName", @"[\p{L}_][\w:.-]*")]
public enum Scala
{
    [TokenPattern(@"\s+", Mode = "Default, Tag", Skip = true)]
    [TokenPattern(@"[\r\n]", Mode = "Quoted", Skip = true, Pop = true)]
    Space,

    [TokenPattern(@"(//|\A#!)[^\r\n]*"), TokenLiteral("/*", Action = "ReadNestedComment")]
    [TokenPattern(@"<!--[\s\S]*?(-->|\z)", Mode = "Element")]
    Comment,

    [TokenPattern("abstract|case|catch|class|def|do|else|enum|export|extends|false|finally|final|forSome|for|given|if|implicit")]
    [TokenPattern("import|lazy|macro|match|new|null|object|override|package|private|protected|return|sealed|super|then|this|throw")]
    [TokenPattern("trait|true|try|type|val|var|while|with|yield")]
    Keyword,

    // It ties with a keyword and loses, so that else"text" is a plain string.
    [TokenPattern(@"(?&name)(?="")", Action = "OpenInterpolation")] Interpolator,
    [TokenPattern("(?&name)"), TokenPattern("(?&name)_(?&operator)"), TokenPattern(@"`[^`\r\n]*`?")] Name,
    [TokenPattern(@"(?<!\w)@(?&name)")] Annotation,
    [TokenPattern("'(?&name)")] Symbol,
    [TokenPattern(@"\$(?&word)", Mode = "Quoted, TripleQuoted")] Splice,

    [TokenPattern("0([xX][0-9a-fA-F_]+|[bB][01_]+)[lL]?")]
    [TokenPattern(@"((?&digits)(\.(?&digits))?|\.(?&digits))([eE][+-]?(?&digits))?[dDfFlL]?")]
    Number,

    [TokenPattern(@"'([^\\\r\n]|\\(u+[0-9a-fA-F]{4}|[0-7]{1,3}|[^\r\n]))'")] Character,
    [TokenPattern(@"""([^""\\\r\n]|\\[^\r\n]?)*""?"), TokenPattern(@"""{3}[\s\S]*?(""{3,}|\z)")]
    [TokenPattern(@"""[^""]*""?|'[^']*'?", Mode = "Tag")]
    String,

    [TokenPattern(@"([^""$\\\r\n]|\\[""\\]?|\$[$""])+|\$", Mode = "Quoted")]
    [TokenPattern(@"([^""$]|\$[$""])+|[""$]", Mode = "TripleQuoted")]
    Chars,
    [TokenLiteral("\"", Mode = "Quoted", Pop = true), TokenPattern("\"{3,}", Mode = "TripleQuoted", Pop = true)] CloseQuote,
    [TokenLiteral("${", Mode = "Quoted, TripleQuoted", Push = "Default"), TokenPair(nameof(CloseBrace))] Hole,

    [TokenLiteral("("), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("["), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral("{", Mode = "Default, Tag, Element", Push = "Default"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenLiteral("}", Pop = true)] CloseBrace,
    [TokenPattern("[.,:;]")] Punctuation,
    [TokenPattern("(?&operator)|'"), TokenLiteral("=", Mode = "Tag")] Operator,

    // An XML literal starts only after a blank, a parenthesis or a brace.
    [TokenPattern(@"(?<=[\s({])<(?&xmlName)", Push = "Tag")]
    [TokenPattern("<(?&xmlName)", Mode = "Element", Push = "Tag")]
    [TokenLiteral(">", Mode = "Tag", Switch = "Element")]
    [TokenLiteral("/>", Mode = "Tag", Pop = true)]
    [TokenPattern(@"</(?&xmlName)\s*>?", Mode = "Element", Pop = true)]
    XmlTag,
    [TokenPattern("(?&xmlName)", Mode = "Tag")] XmlAttribute,
    [TokenPattern(@"([^<{]|\{\{)+|<!\[CDATA\[[\s\S]*?(\]\]>|\z)", Mode = "Element")] XmlText,

    [TokenUnmatched] Unknown,
}

public ref partial struct ScalaLexer : ILexer<Scala>;

internal static class ScalaLanguage
{
    public static readonly Language Definition = new Language<Scala, ScalaLexer>("scala", text => new(text), kind => kind switch
    {
        Scala.Comment => Category.Comment,
        Scala.Keyword => Category.Keyword,
        Scala.Name => Category.Name,
        Scala.Annotation => Category.Meta,
        Scala.Symbol or Scala.Splice => Category.Variable,
        Scala.Number => Category.Number,
        Scala.Interpolator or (>= Scala.Character and <= Scala.CloseQuote) => Category.String,
        >= Scala.Hole and <= Scala.Punctuation => Category.Punctuation,
        Scala.Operator => Category.Operator,
        Scala.XmlTag => Category.Tag,
        Scala.XmlAttribute => Category.Attribute,
        _ => Category.Text,
    })
    {
        Extensions = [".scala", ".sc", ".sbt"],
        Interpreters = ["scala"],
        Pairs = ScalaLexer.Pairs,
    };
}
