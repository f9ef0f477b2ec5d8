using System.Text;
using Lexing;

namespace ReleasedLibrary;

/// <summary>Runs the lexers from within their library. A test cannot, since reflection does not take a ref struct.</summary>
public static class Drivers
{
    /// <summary>A line for each token of a text, and a last one if there is an error.</summary>
    public static List<string> Lex(string lexer, string text)
    {
        var lines = new List<string>();
        try
        {
            Lex(lexer, text, lines);
        }
        catch (LexerException error)
        {
            lines.Add(error.Message);
        }

        return lines;
    }

    private static void Lex(string lexer, string text, List<string> lines)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        switch (lexer)
        {
            case nameof(CodeLexer):
                foreach (var token in new CodeLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(MarkupLexer):
                foreach (var token in new MarkupLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(BlockLexer):
                foreach (var token in new BlockLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(ScriptLexer):
                foreach (var token in new ScriptLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(SearchLexer):
                foreach (var token in new SearchLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(OrderedLexer):
                foreach (var token in new OrderedLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(LargeLexer):
                foreach (var token in new LargeLexer(text))
                    lines.Add(Describe(token));
                break;
            case nameof(CodeUtf8Lexer):
                foreach (var token in new CodeUtf8Lexer(bytes))
                    lines.Add(Describe(token));
                break;
            case nameof(MarkupUtf8Lexer):
                foreach (var token in new MarkupUtf8Lexer(bytes))
                    lines.Add(Describe(token));
                break;
            case nameof(BlockUtf8Lexer):
                foreach (var token in new BlockUtf8Lexer(bytes))
                    lines.Add(Describe(token));
                break;
            case nameof(LargeUtf8Lexer):
                foreach (var token in new LargeUtf8Lexer(bytes))
                    lines.Add(Describe(token));
                break;
            case "CodeLexer.Fill":
                var batch = new Token<Code>[7];
                for (var code = new CodeLexer(text); code.Fill(batch) is > 0 and int count;)
                    lines.AddRange(batch.Take(count).Select(token => $"{token.Kind} {token.Start}+{token.Length}"));
                break;
            case "CodeLexer.IsMatch":
                lines.AddRange(Enum.GetValues<Code>().Where(kind => CodeLexer.IsMatch(kind, text)).Select(kind => $"{kind}"));
                break;
            case "MarkupLexer.Mode":
                for (var markup = new MarkupLexer(text, text.Length / 2); markup.MoveNext();)
                    lines.Add($"{markup.Kind} {markup.Line}:{markup.Column} {markup.Mode}");
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(lexer));
        }
    }

    private static string Describe<TKind>(Lexeme<TKind> token) =>
        $"{token.Kind} [{token.Text}] {token.Start} {token.Line}:{token.Column} {token.Capture("tag")}";

    private static string Describe<TKind>(Utf8Lexeme<TKind> token) =>
        $"{token.Kind} [{Encoding.UTF8.GetString(token.Text)}] {token.Start} {token.Line}:{token.Column}";
}
