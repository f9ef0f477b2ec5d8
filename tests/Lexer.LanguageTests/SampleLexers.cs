using System.Reflection;
using Languages.Highlighting;

namespace Lexing.LanguageTests;

/// <summary>Reaches the generated lexers of the samples by reflection, since they share no base type.</summary>
internal static class SampleLexers
{
    public delegate void Tokenizer<TKind>(ReadOnlySpan<char> text, List<Token<TKind>> tokens, int offset);

    /// <summary>Gives the tokens of a text, and the offset of the error that stopped the lexer, if one did.</summary>
    public delegate (List<(int Start, int End)> Tokens, int? ErrorAt) RangeFinder(string text);

    public static IEnumerable<Type> LexerTypes =>
        typeof(Catalog).Assembly.GetExportedTypes().Where(type => type.IsByRefLike && type.GetMethod("CreateDocument") is not null);

    public static string LanguageOf(Type lexer) => lexer.Name[..^"Lexer".Length].ToLowerInvariant().Replace("loose", "");

    public static string SampleOf(string language) => File.ReadAllText(
        Directory.GetFiles(Path.Combine(Machine.Checkout, "tests/Lexer.LanguageTests/Highlighting/Samples"), $"{language}.*").Single());

    public static TDelegate Method<TDelegate>(Type lexer, string name)
        where TDelegate : Delegate
    {
        var parameters = typeof(TDelegate).GetMethod("Invoke")!.GetParameters();
        return lexer.GetMethod(name, [.. parameters.Select(parameter => parameter.ParameterType)])!.CreateDelegate<TDelegate>();
    }

    public static (List<Token<TKind>> Tokens, string? Error) OnSpan<TKind>(Tokenizer<TKind> tokenize, string text)
    {
        var (tokens, error) = Lex(tokenize, text);
        return (tokens, error?.Message);
    }

    public static RangeFinder RangeFinderOf(Type lexer) =>
        (RangeFinder)typeof(SampleLexers).GetMethod(nameof(TypedRangeFinderOf), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(lexer.GetProperty("Kind")!.PropertyType)
            .Invoke(null, [lexer])!;

    private static RangeFinder TypedRangeFinderOf<TKind>(Type lexer)
    {
        var tokenize = Method<Tokenizer<TKind>>(lexer, "Tokenize");
        return text =>
        {
            var (tokens, error) = Lex(tokenize, text);
            return (tokens.ConvertAll(token => (token.Start, token.End)), (int?)error?.Position);
        };
    }

    private static (List<Token<TKind>>, LexerException?) Lex<TKind>(Tokenizer<TKind> tokenize, string text)
    {
        var tokens = new List<Token<TKind>>();
        try
        {
            tokenize(text, tokens, 0);
            return (tokens, null);
        }
        catch (LexerException error)
        {
            return (tokens, error);
        }
    }
}
