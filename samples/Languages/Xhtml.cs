using Languages.Highlighting;
using Lexing;

namespace Languages;

/// <summary>The tokens of XHTML, with its scripts and styles. It bears with HTML's capitals and bare values.</summary>
[TokenFragment("name", XmlSpelling.Name)]
public enum Xhtml
{
    [TokenPattern(@"[ \t\r\n]+", Mode = "Tag, Script", Skip = true)] Space,
    [TokenPattern("[^<&]+")] Text,
    [TokenPattern(XmlSpelling.Reference)] Reference,
    [TokenPattern(XmlSpelling.Comment, Mode = "Default, Tag, Doctype")] Comment,
    [TokenPattern(XmlSpelling.Instruction, Mode = "Default, Doctype")] Instruction,

    [TokenPattern("<![A-Za-z]+", Push = "Doctype"), TokenPattern("<![A-Z]+", Mode = "Doctype", Push = "Doctype")]
    [TokenPattern(@"[^""'<>]+", Mode = "Doctype"), TokenLiteral(">", Mode = "Doctype", Pop = true)]
    Declaration,

    [TokenLiteral("<![CDATA[", Mode = "Default, Script", Push = "CData"), TokenPair(nameof(CloseCData))] OpenCData,
    [TokenLiteral("]]>", Mode = "CData", Pop = true)] CloseCData,
    [TokenPattern(@"[\s\S]", Mode = "CData", Action = "ReadCData")] CData,

    [TokenPattern("</?(?&name)", Mode = "Default, Tag, Doctype", Switch = "Tag", Action = "EnterTag")]
    [TokenPattern("(?i)</(script|style)", Mode = "Script, Style", Switch = "Tag", Action = "EnterTag")]
    [TokenPair(nameof(CloseTag))]
    OpenTag,
    [TokenPattern("/?>", Mode = "Tag", Action = "LeaveTag")] CloseTag,
    [TokenPattern(XmlSpelling.Quoted, Mode = "Tag, Doctype"), TokenPattern(@"(?<==)[^\s""'<>]+", Mode = "Tag")] Value,
    [TokenPattern("(?&name)", Mode = "Tag")] Attribute,
    [TokenLiteral("=", Mode = "Tag")] Assign,

    [TokenPattern(@"[^< \t\r\n]+|<", Mode = "Script", Action = "ReadScript")] Script,

    [TokenPattern(@"/\*[\s\S]*?(\*/|\z)", Mode = "Style")] StyleComment,
    [TokenPattern(@"""([^""\\\r\n<]|<(?!/)|\\[\s\S]?)*""?|'([^'\\\r\n<]|<(?!/)|\\[\s\S]?)*'?", Mode = "Style")] StyleString,
    [TokenPattern(@"([^""'/<]|/(?!\*))+", Mode = "Style")] Style,

    [TokenUnmatched] Unknown,
}

public ref partial struct XhtmlLexer : ILexer<Xhtml>;

internal static class XhtmlLanguage
{
    public static readonly Language Definition = new Language<Xhtml, XhtmlLexer>("xhtml", text => new(text), kind => kind switch
    {
        Xhtml.Reference => Category.Variable,
        Xhtml.Comment or Xhtml.StyleComment => Category.Comment,
        Xhtml.Instruction or Xhtml.Declaration or Xhtml.OpenCData or Xhtml.CloseCData => Category.Meta,
        Xhtml.OpenTag or Xhtml.CloseTag => Category.Tag,
        Xhtml.Attribute => Category.Attribute,
        Xhtml.Value or Xhtml.StyleString => Category.String,
        Xhtml.Assign => Category.Operator,
        _ => Category.Text,
    })
    {
        Extensions = [".xhtml", ".xht", ".html", ".htm"],
        Pairs = XhtmlLexer.Pairs,
        Nested = (Xhtml.Script, JavaScriptLanguage.Definition),
    };
}
