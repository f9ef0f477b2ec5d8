namespace Lexing.Tests.Mixes;

/// <summary>The ways to lex a span. A lexer is a ref struct, so they are C# that is compiled beside it.</summary>
internal static class SpanWays
{
    public static readonly string[] Names = ["MoveNext", "Fill", "Tokenize", "Checkpoints", "ByTurns", "EightLexers"];

    /// <summary>Takes a token's kind, start, length, line and column. The last two are 0 where the way does not give them.</summary>
    public const string See = "Action<object, int, int, int, int>";

    private static readonly int[] Rivals = [2, 3, 4, 5, 6, 7, 8];

    public delegate void Run<TUnit>(string way, Grammar<string>? grammar, ReadOnlySpan<TUnit> text, Action<object, int, int, int, int> see);

    public static string Built => Source("BuiltWays", "string", "char", "GrammarLexer<string>", "grammar.Lex", "grammar");

    public static string Chars => Source("Ways", "Kinds", "char", "KindsLexer", "new KindsLexer", "KindsLexer");

    public static string Utf8 => Source("Utf8Ways", "Kinds", "byte", "KindsUtf8Lexer", "new KindsUtf8Lexer", "KindsUtf8Lexer");

    /// <param name="name">The name of the class.</param>
    /// <param name="kind">The type of the kinds.</param>
    /// <param name="unit">The type of the text's units.</param>
    /// <param name="lexer">The type of the lexer.</param>
    /// <param name="create">What makes a lexer of a text.</param>
    /// <param name="tokenizer">What has the method <c>Tokenize</c>.</param>
    private static string Source(string name, string kind, string unit, string lexer, string create, string tokenizer) => $$"""
        public static class {{name}}
        {
            public static void Run(string way, Grammar<string> grammar, ReadOnlySpan<{{unit}}> text, {{See}} see)
            {
                var lexer = {{create}}(text);
                var buffer = new Token<{{kind}}>[text.Length % 2 == 0 ? 1 + text.Length % 7 : 300];
                var tokens = new System.Collections.Generic.List<Token<{{kind}}>>();
                if (way == "Tokenize")
                {
                    try { {{tokenizer}}.Tokenize(text, tokens); }
                    finally { tokens.ForEach(token => see(token.Kind, token.Start, token.Length, 0, 0)); }
                    return;
                }

                if (way == "EightLexers")
                {
                    // Each has its own pace, so they soon stand in different windows. The slowest is shown, and the rest must match it.
                    {{lexer}} {{string.Join(", ", Rivals.Select(rival => $"lexer{rival} = {create}(text)"))}};
                    int {{string.Join(", ", Rivals.Select(rival => $"hash{rival} = 0"))}}, hash = 0;
                    while (lexer.MoveNext())
                    {
                        see(lexer.Kind, lexer.Start, lexer.Length, 0, 0);
                        hash = HashCode.Combine(hash, lexer.Kind, lexer.Start, lexer.Length);
                        {{string.Concat(Rivals.Select(rival => $"Advance(ref lexer{rival}, {rival}, ref hash{rival}); "))}}
                    }

                    if ({{string.Join(" || ", Rivals.Select(rival => $"hash{rival} != hash"))}})
                        throw new InvalidOperationException("Lexers that took turns gave different tokens.");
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

            private static void Advance(ref {{lexer}} lexer, int count, ref int hash)
            {
                try { while (count-- > 0 && lexer.MoveNext()) hash = HashCode.Combine(hash, lexer.Kind, lexer.Start, lexer.Length); }
                catch (LexerException) { }
            }
        }

        """;
}
