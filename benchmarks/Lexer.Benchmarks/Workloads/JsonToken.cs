namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum JsonToken
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Blank,
    [TokenPattern(@"""([^""\\]|\\[""\\/bfnrt]|\\u[0-9a-fA-F]{4})*""")] String,
    [TokenPattern(@"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,

    [TokenLiteral("true")] True,
    [TokenLiteral("false")] False,
    [TokenLiteral("null")] Null,

    [TokenLiteral("{")] LeftBrace,
    [TokenLiteral("}")] RightBrace,
    [TokenLiteral("[")] LeftBracket,
    [TokenLiteral("]")] RightBracket,
    [TokenLiteral(":")] Colon,
    [TokenLiteral(",")] Comma,

    [TokenUnmatched] Unmatched,
}
