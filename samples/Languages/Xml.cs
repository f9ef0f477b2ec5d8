using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of XML 1.0. The mode Dtd lasts from a declaration to the next tag, so a DTD may also stand alone.</summary>
[TokenFragment("name", XmlSpelling.Name)]
public enum Xml
{
    [TokenPattern(@"[ \t\r\n]+", Mode = "Tag, Dtd", Skip = true)] Space,
    [TokenPattern("[^<&]+")] Text,
    [TokenPattern(XmlSpelling.Reference), TokenPattern("%(?&name);", Mode = "Dtd")] Reference,
    [TokenPattern(XmlSpelling.Comment, Mode = "Default, Tag, Dtd")] Comment,
    [TokenPattern(XmlSpelling.Instruction, Mode = "Default, Dtd")] Instruction,

    [TokenLiteral("<![CDATA[", Switch = "CData"), TokenPair(nameof(CloseCData))] OpenCData,
    [TokenLiteral("]]>", Mode = "CData", Switch = "Default")] CloseCData,
    [TokenPattern(@"[^\]]+|\]", Mode = "CData")] CData,

    [TokenPattern("</?(?&name)", Mode = "Default, Tag, Dtd", Switch = "Tag"), TokenPair(nameof(CloseTag))] OpenTag,
    [TokenPattern("/?>", Mode = "Tag", Switch = "Default")] CloseTag,
    [TokenPattern("(?&name)", Mode = "Tag")] Attribute,
    [TokenLiteral("=", Mode = "Tag")] Assign,

    /// <summary>No value may hold a <c>&lt;</c>, so one that is not closed ends at the next tag.</summary>
    [TokenPattern(@"""[^""<]*""?|'[^'<]*'?", Mode = "Tag")] Value,

    [TokenPattern("<![A-Z]*", Mode = "Default, Dtd", Switch = "Dtd"), TokenPair(nameof(CloseDeclaration))] OpenDeclaration,
    [TokenLiteral(">", Mode = "Dtd")] CloseDeclaration,
    [TokenPattern("ANY|CDATA|EMPTY|ENTITIES|ENTITY|IDREFS?|ID|IGNORE|INCLUDE|NDATA|NMTOKENS?|NOTATION|PUBLIC|SYSTEM", Mode = "Dtd")]
    [TokenPattern("#(FIXED|IMPLIED|PCDATA|REQUIRED)", Mode = "Dtd")]
    Keyword,
    [TokenPattern("(?&name)|[0-9.-]+(?&name)?", Mode = "Dtd")] Name,
    [TokenPattern(XmlSpelling.Quoted, Mode = "Dtd")] Literal,
    [TokenLiteral("(", Mode = "Dtd"), TokenPair(nameof(CloseParen))] OpenParen,
    [TokenLiteral(")", Mode = "Dtd")] CloseParen,
    [TokenLiteral("[", Mode = "Dtd"), TokenPair(nameof(CloseBracket))] OpenBracket,
    [TokenLiteral("]", Mode = "Dtd")] CloseBracket,
    [TokenPattern("[|,?*+%]", Mode = "Dtd")] Operator,

    [TokenUnmatched] Unknown,
}

public ref partial struct XmlLexer : ILexer<Xml>;

internal static class XmlLanguage
{
    public static readonly Language Definition = new Language<Xml, XmlLexer>("xml", text => new(text), kind => kind switch
    {
        Xml.Reference => Category.Variable,
        Xml.Comment => Category.Comment,
        Xml.Instruction or Xml.OpenCData or Xml.CloseCData or Xml.OpenDeclaration or Xml.CloseDeclaration => Category.Meta,
        Xml.OpenTag or Xml.CloseTag => Category.Tag,
        Xml.Attribute => Category.Attribute,
        Xml.Value or Xml.Literal => Category.String,
        Xml.Keyword => Category.Keyword,
        Xml.Name => Category.Name,
        >= Xml.OpenParen and <= Xml.CloseBracket => Category.Punctuation,
        Xml.Assign or Xml.Operator => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".xml", ".dtd", ".ent", ".xsd", ".xsl", ".xslt", ".svg", ".rss", ".wsdl", ".xaml", ".csproj", ".props", ".targets"],
        Pairs = XmlLexer.Pairs,
    };
}
