namespace Lexing.Benchmarks.Workloads;

/// <summary>JavaScript, roughly, by someone who knows regexes and gives no thought to automata.</summary>
[GenerateLexer(Utf8 = true)]
internal enum CasualToken
{
    [TokenPattern(@"\s+")] Whitespace,
    [TokenPattern(@"//[^\r\n]*")] LineComment,
    [TokenPattern(@"/\*[\s\S]*?\*/")] BlockComment,
    [TokenPattern(@"""(\\.|[^""\\\n])*""")] DoubleQuoted,
    [TokenPattern(@"'(\\.|[^'\\\n])*'")] SingleQuoted,
    [TokenPattern("`.*?`")] Template,
    [TokenPattern(@"\b(var|let|const|function|return|if|else|for|while|do|switch|case|break|continue|new|this|typeof|in|instanceof)\b")]
    Keyword,
    [TokenPattern(@"\b(true|false|null|undefined)\b")] Constant,
    [TokenPattern(@"\d+(\.\d+)?")] Number,
    [TokenPattern(@"[a-zA-Z_$][\w$]*")] Identifier,
    [TokenPattern(@"===|!==|==|!=|<=|>=|=>|&&|\|\||\+\+|--|[-+*/%]=?|[=<>!&|^~?:]")] Operator,
    [TokenPattern(@"[(){}\[\];,.]")] Punctuation,

    [TokenUnmatched] Unmatched,
}
