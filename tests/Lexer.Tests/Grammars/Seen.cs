namespace Lexing.Tests.Grammars;

internal static class Seen
{
    /// <summary>Each token as <c>Kind(text)</c>, then any error's message.</summary>
    public static string Show<TKind>(this Grammar<TKind> grammar, string text)
        where TKind : notnull
    {
        var seen = new List<string>();
        try
        {
            foreach (var token in grammar.Lex(text))
            {
                seen.Add($"{token.Kind}({token.Text})");
            }
        }
        catch (LexerException error)
        {
            seen.Add(error.Message);
        }

        return string.Join(' ', seen);
    }

    public static IReadOnlyList<GrammarDiagnostic> Errors(Func<object> build) => Assert.Throws<GrammarException>(build).Errors;
}
