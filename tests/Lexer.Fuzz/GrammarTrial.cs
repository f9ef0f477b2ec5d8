namespace Lexing.Fuzz;

/// <summary>Builds a grammar, reads its diagnostics and lexes a text. Each step must give a result or a documented error.</summary>
internal static class GrammarTrial
{
    public static readonly TimeSpan MatchTimeout = TimeSpan.FromMilliseconds(50);

    /// <summary>Returns the tokens, or null if the rules or the text were refused.</summary>
    public static List<Token<string>>? Run(Func<GrammarBuilder<string>> read, string text)
    {
        try
        {
            var builder = read();
            builder.MatchTimeout = MatchTimeout;
            var grammar = builder.Build();
            Check(grammar.Warnings.Concat(grammar.Notes));
            return grammar.Tokenize(text);
        }
        catch (GrammarException error)
        {
            Require(error.Errors.Count > 0, "The exception lists no error.");
            Check(error.Errors);
            return null;
        }
        catch (LexerException)
        {
            return null;
        }
    }

    public static void Require(bool holds, string fault)
    {
        if (!holds)
            throw new InvalidOperationException(fault);
    }

    private static void Check(IEnumerable<GrammarDiagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Require(diagnostic is { Offset: >= 0, Length: >= 0, Line: >= 0, Column: >= 0 }, $"A bad place in: {diagnostic}");
            Require(!diagnostic.Message.Any(char.IsControl), $"A control character in: {diagnostic}");
        }
    }
}
