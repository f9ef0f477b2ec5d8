using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Workloads;

/// <summary>Names in any script.</summary>
[GenerateLexer(Utf8 = true)]
internal enum Prose
{
    [TokenPattern(@"\s+", Skip = true)] Blank,
    [TokenPattern(@"[\p{L}_]\w*")] Name,
    [TokenPattern(@"\d+")] Number,
    [TokenPattern(@"[!-/:-@\[-^`{-~]")] Punctuation,
    [TokenUnmatched] Unmatched,
}

internal ref partial struct ProseLexer : IUtf16Lexer<ProseLexer, Prose>
{
    public static ProseLexer Over(string text) => new(text);
}

internal ref partial struct ProseUtf8Lexer : IUtf8Lexer<ProseUtf8Lexer, Prose>
{
    public static ProseUtf8Lexer Over(byte[] text) => new(text);
}
