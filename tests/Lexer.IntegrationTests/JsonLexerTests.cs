using System.Text;
using System.Text.Json;
using Languages;

namespace Lexing.IntegrationTests;

public sealed class JsonLexerTests
{
    [Fact]
    public void It_finds_the_tokens_of_Utf8JsonReader_in_the_files_of_the_SDK()
    {
        var files = Directory.GetFiles(Folders.Dotnet, "*.json", SearchOption.AllDirectories);

        Assert.True(files.Length >= 20, $"Only {files.Length} JSON files are under {Folders.Dotnet}.");
        Assert.All(files, path => AssertSameTokens(File.ReadAllText(path)));
    }

    [Fact]
    public void It_finds_the_tokens_of_Utf8JsonReader_in_forms_that_those_files_lack() =>
        AssertSameTokens("""[-0, 1.5e-7, 2E+3, "", "\\", "\"\/\b\f\n\r\t\uD83D\ude00", "é😀", /* a * / **/ null] // end""");

    private static void AssertSameTokens(string text) => Assert.Equal(ReaderTokens(text), LexerTokens(text));

    private static List<(Json Kind, long ByteOffset, string Text)> LexerTokens(string text)
    {
        var tokens = new List<(Json, long, string)>();
        var (characters, bytes) = (0, 0L);
        foreach (var token in new JsonLexer(text))
        {
            bytes += Encoding.UTF8.GetByteCount(text.AsSpan()[characters..token.Start]);
            characters = token.Start;

            // The reader checks separators but does not report them.
            if (token.Kind is not (Json.Colon or Json.Comma or Json.End))
            {
                tokens.Add((token.Kind, bytes, token.Text.ToString()));
            }
        }

        return tokens;
    }

    private static List<(Json Kind, long ByteOffset, string Text)> ReaderTokens(string text)
    {
        var tokens = new List<(Json, long, string)>();
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader =
            new Utf8JsonReader(bytes, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Allow, AllowTrailingCommas = true });
        while (reader.Read())
        {
            var value = Encoding.UTF8.GetString(reader.ValueSpan);
            var (kind, written) = reader.TokenType switch
            {
                JsonTokenType.StartObject => (Json.OpenBrace, "{"),
                JsonTokenType.EndObject => (Json.CloseBrace, "}"),
                JsonTokenType.StartArray => (Json.OpenBracket, "["),
                JsonTokenType.EndArray => (Json.CloseBracket, "]"),
                JsonTokenType.PropertyName or JsonTokenType.String => (Json.String, $"\"{value}\""),
                JsonTokenType.Comment => (Json.Comment, bytes[reader.TokenStartIndex + 1] == '*' ? $"/*{value}*/" : $"//{value}"),
                var type => (Enum.Parse<Json>(type.ToString()), value),
            };
            tokens.Add((kind, reader.TokenStartIndex, written));
        }

        return tokens;
    }
}
