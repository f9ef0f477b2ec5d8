namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum CsvToken
{
    [TokenPattern(@"[^,""\r\n]+")] Field,
    [TokenPattern(@"""([^""]|"""")*""")] Quoted,
    [TokenPattern(@"\r?\n")] Newline,
    [TokenLiteral(",")] Comma,

    [TokenUnmatched] Unmatched,
}
