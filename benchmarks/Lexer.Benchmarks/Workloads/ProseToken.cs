namespace Lexing.Benchmarks.Workloads;

[GenerateLexer(Utf8 = true)]
internal enum ProseToken
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Blank,
    [TokenPattern("[A-Za-z]+(['-][A-Za-z]+)*")] Word,
    [TokenPattern("[0-9]+([.,][0-9]+)*")] Number,
    [TokenPattern("[.!?]+")] Stop,
    [TokenPattern("[,;:]")] Pause,
    [TokenPattern("-+")] Dash,
    [TokenPattern(@"[""'`]")] Quote,
    [TokenPattern(@"[()\[\]]")] Bracket,

    [TokenUnmatched] Unmatched,
}
