namespace Lexing.Benchmarks.Workloads;

/// <summary>
/// What a user of re2c, flex, JFlex or ANTLR writes in place of a kind's pattern. The race checks that the tokens are the same.
/// </summary>
internal static class PlainPatterns
{
    public static readonly Dictionary<Enum, string> ByKind = new()
    {
        // Those tools have no lazy loops.
        [CasualToken.BlockComment] = @"/\*[^*]*\*+([^*/][^*]*\*+)*/",
        [CasualToken.Template] = @"`[^`\n]*`",

        // They need no \b, since a longer identifier wins.
        [CasualToken.Keyword] =
            "var|let|const|function|return|if|else|for|while|do|switch|case|break|continue|new|this|typeof|in|instanceof",
        [CasualToken.Constant] = "true|false|null|undefined",

        // A rule that skips whole words. Without it they would try for an address again from every letter.
        [SearchToken.Unmatched] = @"[A-Za-z_]+[^\w.+-]*|[^\w.+-]+",
    };
}
