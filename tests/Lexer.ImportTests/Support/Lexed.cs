namespace Lexing.ImportTests.Support;

/// <summary>The tokens of a text up to the first error, and whether there was one.</summary>
internal sealed record Lexed(List<Token<string>> Tokens, bool Failed)
{
    public static Lexed By(Grammar<string> grammar, string text) => Collect(tokens => grammar.Tokenize(text, tokens));

    public static Lexed Collect(Action<List<Token<string>>> lex)
    {
        var tokens = new List<Token<string>>();
        try
        {
            lex(tokens);
            return new(tokens, Failed: false);
        }
        catch (LexerException)
        {
            return new(tokens, Failed: true);
        }
    }

    /// <summary>Such as <c>Name[x] Plus[+] error</c>.</summary>
    public string Describe(string text) =>
        string.Join(' ', Tokens.Select(token => $"{token.Kind}[{text[token.Start..token.End]}]").Concat(Failed ? ["error"] : []));
}
