using System.Reflection;
using System.Text;

namespace Lexing.Tests.Parsing;

[GenerateLexer(Utf8 = true)]
internal enum Unclosed
{
    [TokenPattern(@"[ \n]+", Skip = true)] Space,
    [TokenPattern("[a-z\u00E9]+")] Word,
    [TokenPattern(@"/\*[^!]*?\*/")] Comment,
    [TokenLiteral("!")] Bang,
    [TokenUnmatched] Unknown,
}

/// <summary>Each opener of a comment is an error, and its reason lies at the far end of the text.</summary>
public class ManyErrorsTests
{
    private const int Openers = 300, StepsPerError = 2 * 1024;

    [Theory]
    [InlineData("", "is not closed before the end of the text")]
    [InlineData("\u00E9!", "cannot go on with '!' at line 301, column 2")]
    public void Their_reasons_take_linear_time_on_every_input(string ending, string reason)
    {
        var text = string.Concat(Enumerable.Repeat($"/* {new string('\u00E9', 100)}\n", Openers)) + ending;
        var expected = Enumerable.Range(1, Openers)
            .Select(line => $"Unexpected character '/' at line {line}, column 1. The Comment that starts here {reason}.");

        Assert.All<Func<string, List<LexerException?>>>([OnSpan, OnUtf8, OnStream, OnCursorBackwards], errorsOf =>
        {
            Assert.Equal(expected, errorsOf(text).OfType<LexerException>().Select(error => error.Message));
            Assert.InRange(StepsInLastText(), text.Length - 1, (4 * text.Length) + (Openers * StepsPerError));
        });
    }

    private static long StepsInLastText()
    {
        var type = typeof(LexerException).Assembly.GetType("Lexing.Matching.RunEnds")!;
        var runs = type.GetField("t_ofLastText", BindingFlags.NonPublic | BindingFlags.Static)!.GetValue(null);
        return (long)type.GetProperty("Steps")!.GetValue(runs)!;
    }

    private static List<LexerException?> OnSpan(string text)
    {
        List<LexerException?> errors = [];
        foreach (var token in new UnclosedLexer(text))
        {
            errors.Add(token.Error);
        }

        return errors;
    }

    private static List<LexerException?> OnUtf8(string text)
    {
        List<LexerException?> errors = [];
        foreach (var token in new UnclosedUtf8Lexer(Encoding.UTF8.GetBytes(text)))
        {
            errors.Add(token.Error);
        }

        return errors;
    }

    private static List<LexerException?> OnStream(string text)
    {
        List<LexerException?> errors = [];
        using var reader = UnclosedLexer.Open(new StringReader(text));
        while (reader.MoveNext())
        {
            errors.Add(reader.Error);
        }

        return errors;
    }

    private static List<LexerException?> OnCursorBackwards(string text)
    {
        var cursor = UnclosedLexer.CreateCursor(text);
        return [.. Enumerable.Range(0, 2 * Openers).Reverse().Select(ahead => cursor.Peek(ahead).Error).Reverse()];
    }
}
