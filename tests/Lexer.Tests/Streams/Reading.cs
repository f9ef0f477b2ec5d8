using Lexing.Tests.Reference;

namespace Lexing.Tests.Streams;

internal static class Reading
{
    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static List<SeenToken> ToEnd<TKind>(this TokenReader<TKind> reader)
    {
        using (reader)
        {
            var tokens = new List<SeenToken>();
            while (reader.MoveNext())
            {
                tokens.Add(new($"{reader.Kind}", (int)reader.Start, reader.Length, reader.Text.ToString(), reader.Line, reader.Column));
            }

            return tokens;
        }
    }

    /// <summary>The texts of the tokens before an error, which must come, and come again.</summary>
    public static (string Before, LexerException Error) ToError<TKind>(this TokenReader<TKind> reader)
    {
        using (reader)
        {
            var texts = new List<string>();
            var error = Assert.Throws<LexerException>(() =>
            {
                while (reader.MoveNext())
                {
                    texts.Add(reader.Text.ToString());
                }
            });
            Assert.Equal(error.Message, Assert.Throws<LexerException>(() => reader.MoveNext()).Message);
            return (string.Concat(texts), error);
        }
    }

    /// <summary>What a reader must give, from the tokens of the whole text.</summary>
    public static List<SeenToken> Placed<TKind>(string text, List<Token<TKind>> tokens)
    {
        var lines = new LineMap(text);
        return tokens.ConvertAll(token => new SeenToken(
            $"{token.Kind}", token.Start, token.Length, text[token.Start..token.End], lines.GetLine(token.Start),
                lines.GetColumn(token.Start)));
    }

    /// <summary>Far quicker than <c>Assert.Equal</c> on long lists.</summary>
    public static void AssertSame(List<SeenToken> expected, List<SeenToken> actual)
    {
        var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.Equal(expected.Skip(same).Take(1), actual.Skip(same).Take(1));
    }
}
