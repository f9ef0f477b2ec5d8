namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum XmlToken
{
    [TokenPattern("[^<&]+")] Text,
    [TokenPattern(@"&#?\w+;")] Reference,
    [TokenPattern("<!--([^-]|-[^-])*-->")] Comment,
    [TokenPattern(@"<\?[^>]*>")] Instruction,
    [TokenPattern("<![A-Z][^<>]*>?")] Declaration,
    [TokenPattern(@"<[A-Za-z_][\w:.-]*", Switch = "Tag")] StartTag,
    [TokenPattern(@"</[A-Za-z_][\w:.-]*", Switch = "Tag")] EndTag,

    [TokenPattern(@"[ \t\r\n]+", Mode = "Tag", Skip = true)] Blank,
    [TokenPattern(@"[A-Za-z_][\w:.-]*", Mode = "Tag")] Attribute,
    [TokenLiteral("=", Mode = "Tag")] Equal,
    [TokenPattern(@"""[^""]*""|'[^']*'", Mode = "Tag")] Value,
    [TokenLiteral(">", Mode = "Tag", Switch = "Default")] Close,
    [TokenLiteral("/>", Mode = "Tag", Switch = "Default")] CloseEmpty,

    [TokenUnmatched] Unmatched,
}
