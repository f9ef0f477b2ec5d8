namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum LogToken
{
    [TokenPattern(@"[ \t]+", Skip = true)] Blank,
    [TokenPattern(@"\r?\n")] Newline,
    [TokenPattern(@"\d{4}-\d{2}-\d{2}[ T]+\d{2}:\d{2}:\d{2}(\.\d+)?Z?")] Timestamp,
    [TokenPattern(@"0x[0-9a-fA-F]+")] Address,
    [TokenPattern(@"\d+(\.\d+)+([+~-][\w.+~-]+)?")] Version,
    [TokenPattern(@"\d+")] Number,
    [TokenPattern(@"(/[\w.+-]+)+")] Path,
    [TokenPattern(@"[A-Za-z_][\w.+-]*")] Word,
    [TokenPattern(@"""[^""\n]*""")] Quoted,

    [TokenLiteral("DEBUG")] Debug,
    [TokenLiteral("INFO")] Info,
    [TokenLiteral("WARNING")] Warning,
    [TokenLiteral("ERROR")] Error,
    [TokenLiteral("PASS")] Pass,
    [TokenLiteral("FAIL")] Fail,

    [TokenLiteral("(")] LeftParenthesis,
    [TokenLiteral(")")] RightParenthesis,
    [TokenLiteral("[")] LeftBracket,
    [TokenLiteral("]")] RightBracket,
    [TokenLiteral(",")] Comma,
    [TokenLiteral(":")] Colon,
    [TokenLiteral(";")] Semicolon,
    [TokenLiteral(".")] Dot,
    [TokenLiteral("=")] Equal,
    [TokenLiteral("<")] Less,
    [TokenLiteral(">")] Greater,
    [TokenLiteral("-")] Minus,

    [TokenUnmatched] Unmatched,
}
