using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

internal enum Repeat
{
    [TokenPattern("(?:xy)+z")] Pairs,
    [TokenPattern("[xy]")] Letter,
}

internal enum Search
{
    [TokenPattern(@"\w+@\w+")] Address,
    [TokenUnmatched(Skip = true)] Other,
}

internal ref partial struct RepeatLexer : IUtf16Lexer<RepeatLexer, Repeat>
{
    public static RepeatLexer Over(string text) => new(text);
}

internal ref partial struct SearchLexer : IUtf16Lexer<SearchLexer, Search>
{
    public static SearchLexer Over(string text) => new(text);
}
