using System.Text;
using System.Text.Json;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Rivals;

/// <summary><see cref="Utf8JsonReader"/>, which also checks the nesting, and passes over commas and colons.</summary>
internal static class JsonReaderRival
{
    public static bool Yields(int kind) => (JsonToken)kind is not (JsonToken.Comma or JsonToken.Colon);

    public static Pass Load(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        int[] kinds = [.. Enum.GetValues<JsonTokenType>().Select(type => (int)KindOf(type))];
        return () =>
        {
            var checksum = default(Checksum);
            var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { AllowMultipleValues = true });
            while (reader.Read())
            {
                var kind = kinds[(int)reader.TokenType];
                var quotes = kind == (int)JsonToken.String ? 2 : 0;
                checksum = checksum.Add(kind, (int)reader.TokenStartIndex, reader.ValueSpan.Length + quotes);
            }

            return checksum;
        };
    }

    private static JsonToken KindOf(JsonTokenType type) => type switch
    {
        JsonTokenType.StartObject => JsonToken.LeftBrace,
        JsonTokenType.EndObject => JsonToken.RightBrace,
        JsonTokenType.StartArray => JsonToken.LeftBracket,
        JsonTokenType.EndArray => JsonToken.RightBracket,
        JsonTokenType.PropertyName or JsonTokenType.String => JsonToken.String,
        JsonTokenType.Number => JsonToken.Number,
        JsonTokenType.True => JsonToken.True,
        JsonTokenType.False => JsonToken.False,
        JsonTokenType.Null => JsonToken.Null,
        _ => JsonToken.Unmatched,
    };
}
