namespace Lexing.Tests.Mixes;

/// <summary>The ways to lex a span. A lexer is a ref struct, so they are C# that is compiled beside it.</summary>
internal static class SpanWays
{
    public static readonly string[] Names = ["MoveNext", "Fill", "Tokenize", "Checkpoints", "ByTurns"];

    /// <summary>Takes a token's kind, start, length, line and column. The last two are 0 where the way does not give them.</summary>
    public const string See = "Action<object, int, int, int, int>";

    /// <param name="name">The name of the class.</param>
    /// <param name="kind">The type of the kinds.</param>
    /// <param name="create">An expression for a lexer of <c>text</c>, or of <c>grammar</c> and <c>text</c>.</param>
    /// <param name="tokenize">A call that appends to <c>tokens</c>.</param>
    public static string Source(string name, string kind, string create, string tokenize) => $$"""
        public static class {{name}}
        {
            public static void Run(string way, Grammar<string> grammar, string text, {{See}} see)
            {
                var lexer = {{create}};
                var buffer = new Token<{{kind}}>[text.Length % 2 == 0 ? 1 + text.Length % 7 : 300];
                var tokens = new System.Collections.Generic.List<Token<{{kind}}>>();
                if (way == "Tokenize")
                {
                    try { {{tokenize}}; }
                    finally { tokens.ForEach(token => see(token.Kind, token.Start, token.Length, 0, 0)); }
                    return;
                }

                for (int turn = 0; ; turn++)
                {
                    if (way == "Checkpoints" && turn % 3 == 0)
                    {
                        // Mostly look a little ahead, and now and then so far that the lexer has let go of this place.
                        var checkpoint = lexer;
                        int ahead = turn % 900 == 300 ? 2500 : 1 + turn % 4;
                        try { while (ahead-- > 0 && lexer.MoveNext()) _ = lexer.Line; }
                        catch (LexerException) { }
                        lexer = checkpoint;
                    }

                    if (way == "Fill" || (way == "ByTurns" && turn % 5 == 4))
                    {
                        int count = lexer.Fill(buffer);
                        if (count == 0) return;
                        foreach (var token in buffer.AsSpan(0, count)) see(token.Kind, token.Start, token.Length, 0, 0);
                    }
                    else
                    {
                        if (!lexer.MoveNext()) return;
                        see(lexer.Kind, lexer.Start, lexer.Length, lexer.Line, lexer.Column);
                    }
                }
            }
        }

        """;
}
