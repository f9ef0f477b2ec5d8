using Lexing;

namespace Languages;

/// <summary>The tokens of JSON (RFC 8259), and the comments that many configuration files add to it.</summary>
public enum Json
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenLiteral("{")] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral("[")] OpenBracket,
    [TokenLiteral("]")] CloseBracket,
    [TokenLiteral(":")] Colon,
    [TokenLiteral(",")] Comma,
    [TokenLiteral("true")] True,
    [TokenLiteral("false")] False,
    [TokenLiteral("null")] Null,
    [TokenPattern(@"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
    [TokenPattern("""
        "([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*"
        """)]
    String,
    [TokenPattern(@"//[^\r\n]*"), TokenPattern(@"(?s)/\*.*?\*/")] Comment,
    [TokenEnd] End,
}
