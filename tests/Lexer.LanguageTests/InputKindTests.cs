using System.Reflection;
using System.Text;
using Languages.Highlighting;
using static Lexing.LanguageTests.SampleLexers;

namespace Lexing.LanguageTests;

/// <summary>Every sample lexer gives a stream and a document the tokens and the error that it gives a span.</summary>
public class InputKindTests
{
    private delegate TokenDocument<TKind> CreateDocument<TKind>(ReadOnlySpan<char> text);

    public static TheoryData<string> Lexers => [.. LexerTypes.Select(type => type.Name)];

    [Fact]
    public void Every_language_is_among_them() =>
        Assert.Equal(Catalog.All.Select(language => language.Name).Order(), LexerTypes.Select(LanguageOf).Distinct().Order());

    [Theory]
    [MemberData(nameof(Lexers))]
    public Task Streams_agree_with_spans(string lexer) => (Task)Run(nameof(CheckStreams), lexer)!;

    [Theory]
    [MemberData(nameof(Lexers))]
    public void Documents_agree_with_spans(string lexer) => Run(nameof(CheckDocuments), lexer);

    private static string[] Texts(string sample) =>
        ["", sample, sample.ReplaceLineEndings("\r\n"), string.Concat(Enumerable.Repeat(sample, 1 + (20_000 / sample.Length)))];

    private static object? Run(string check, string name)
    {
        var lexer = LexerTypes.Single(type => type.Name == name);
        return typeof(InputKindTests).GetMethod(check, BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(lexer.GetProperty("Kind")!.PropertyType)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [lexer, Texts(SampleOf(LanguageOf(lexer)))], null);
    }

    private static async Task CheckStreams<TKind>(Type lexer, string[] texts)
        where TKind : struct, Enum
    {
        var openReader = Method<Func<TextReader, TokenReaderOptions?, TokenReader<TKind>>>(lexer, "Open");
        var openStream = Method<Func<Stream, Encoding?, TokenReaderOptions?, TokenReader<TKind>>>(lexer, "Open");
        foreach (string text in texts)
        {
            var expected = OnSpan(Method<Tokenizer<TKind>>(lexer, "Tokenize"), text);
            AssertSame(expected, await Read(openReader(new Trickle(text, text.Length < 5000 ? 1 : 61), null), isAsync: false));
            AssertSame(expected, await Read(openReader(new StringReader(text), null), isAsync: false));
            AssertSame(expected, await Read(openStream(new MemoryStream(Encoding.UTF8.GetBytes(text)), null, null), isAsync: true));
        }
    }

    private static void CheckDocuments<TKind>(Type lexer, string[] texts)
        where TKind : struct, Enum
    {
        var tokenize = Method<Tokenizer<TKind>>(lexer, "Tokenize");
        var (random, sample) = (new Random(1), texts[1]);
        foreach (string first in texts)
        {
            string text = first;
            var document = Method<CreateDocument<TKind>>(lexer, "CreateDocument")(text);
            AssertSame(OnSpan(tokenize, text), ([.. document], document.Error?.Message));
            for (int edits = first.Length < 5000 ? 15 : 3; edits > 0; edits--)
            {
                int start = random.Next(text.Length + 1), length = Math.Min(random.Next(6), text.Length - start);
                string inserted = sample.Substring(random.Next(sample.Length - 6), random.Next(6));
                text = text.Remove(start, length).Insert(start, inserted);
                document.Edit(start, length, inserted);
                AssertSame(OnSpan(tokenize, text), ([.. document], document.Error?.Message));
            }
        }
    }

    private static async Task<(List<Token<TKind>>, string?)> Read<TKind>(TokenReader<TKind> reader, bool isAsync)
    {
        var tokens = new List<Token<TKind>>();
        try
        {
            while (isAsync ? await reader.MoveNextAsync() : reader.MoveNext())
                tokens.Add(new(reader.Kind, (int)reader.Start, reader.Length));
            return (tokens, null);
        }
        catch (LexerException error)
        {
            return (tokens, error.Message);
        }
        finally
        {
            reader.Dispose();
        }
    }

    // Far quicker than Assert.Equal on long lists.
    private static void AssertSame<TKind>((List<Token<TKind>>, string?) expected, (List<Token<TKind>>, string?) actual)
    {
        var ((expectedTokens, expectedError), (tokens, error)) = (expected, actual);
        int same = expectedTokens.Zip(tokens).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.Equal(expectedTokens.Skip(same).Take(1), tokens.Skip(same).Take(1));
        Assert.Equal(expectedError, error);
    }

    private sealed class Trickle(string text, int readSize) : StringReader(text)
    {
        public override int Read(char[] buffer, int index, int count) => base.Read(buffer, index, Math.Min(count, readSize));

        public override int Read(Span<char> buffer) => base.Read(buffer[..Math.Min(buffer.Length, readSize)]);
    }
}
