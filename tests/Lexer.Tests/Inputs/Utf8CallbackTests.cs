using System.Text;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Inputs;

[GenerateLexer(Utf8 = true)]
internal enum Foreign
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern(@"(?<=[\u00E9 ])(?<key>\w+)=(?<value>[^ ]*\w)\b")] Setting,
    [TokenPattern(@"\d+")] Number,
    [TokenLiteral("'", Action = "ReadString")] String,
    [TokenLiteral("\u00AB", Action = "ReadNested")] Nested,
    [TokenLiteral("#", Action = "ReadRemark")] Remark,
    [TokenPattern(@"<(?<tag>\w+)>", Action = "ReadHeredoc")] Heredoc,
    [TokenLiteral("$", Action = "ReadVariable")] Variable,
    [TokenLiteral("!", Guard = "IsBeforeSummer")] Summer,
    [TokenPattern(@"@\w", Action = "GiveBack")] At,
    [TokenPattern(@"\p{L}")] Letter,
    [TokenUnmatched] Unknown,
}

internal ref partial struct ForeignLexer
{
    private void ReadString() => ConsumeThrough("'");

    private void ReadNested() => ConsumeNested("\u00AB", "\u00BB");

    private void ReadRemark() => ConsumeUntilAny("\u00E9\u4E2D");

    private void ReadHeredoc() => ConsumeUntil(Capture("tag"));

    private void ReadVariable()
    {
        while (char.IsLetter((char)Peek()) || char.IsSurrogate((char)Peek()))
        {
            Consume();
        }
    }

    private bool IsBeforeSummer() => Peek(-1) == 0xE9 || IsNext("!\u00C9T\u00C9", ignoreCase: true);

    private void GiveBack() => Consume(-1);
}

internal ref partial struct ForeignUtf8Lexer
{
    private void ReadString() => ConsumeThrough("'"u8);

    private void ReadNested() => ConsumeNested("\u00AB", "\u00BB"u8);

    private void ReadRemark() => ConsumeUntilAny("\u00E9\u4E2D");

    private void ReadHeredoc() => ConsumeUntil(Capture("tag"));

    private void ReadVariable()
    {
        while (char.IsLetter((char)Peek()) || char.IsSurrogate((char)Peek()))
        {
            Consume();
        }
    }

    private bool IsBeforeSummer() => Peek(-1) == 0xE9 || IsNext("!\u00C9T\u00C9", ignoreCase: true);

    private void GiveBack() => Consume(-1);
}

/// <summary>Callbacks over ASCII delimiters are held against the reference in <see cref="Mixes.MixPropertyTests"/>.</summary>
public class Utf8CallbackTests
{
    [Fact]
    public void Helpers_captures_and_values_agree_with_UTF16_beyond_ASCII()
    {
        string[] pieces =
        [
            " ", " ", "a", "\u00E9", "\u00E8", "\u4E2D", "\u4E2E", "\uD83D\uDE80", "'", @"'\u00E9'", "'\u00E9\\q'", "\u00AB", "\u00BB", "#",
            "<\u00E9a>", "\u00E9a", "$", "!", "!\u00E9t\u00E9", "@", " \u4E2D=\uD83D\uDE80\u00E9", "=", "12", "\u0663", "\n",
        ];
        var (random, kinds) = (new Random(1), new HashSet<Foreign>());
        for (var round = 0; round < 300; round++)
        {
            var text = string.Concat(random.GetItems(pieces, 12));
            var bytes = new ForeignUtf8Lexer(Encoding.UTF8.GetBytes(text));
            foreach (var expected in new ForeignLexer(text))
            {
                Assert.True(bytes.MoveNext());
                Assert.Equal(expected.ToString(), bytes.Current.ToString());
                Assert.Equal(expected.Capture("key"), Encoding.UTF8.GetString(bytes.Capture("key")));
                Assert.Equal(expected.Capture("value"), Encoding.UTF8.GetString(bytes.Current.Capture("value")));
                Assert.Equal(ValueOf(expected), ValueOf(bytes.Current));
                kinds.Add(expected.Kind);
            }

            Assert.False(bytes.MoveNext());
        }

        Assert.Equal(Enum.GetValues<Foreign>().Length - 1, kinds.Count);
    }

    [Fact]
    public void Invalid_bytes_that_an_action_took_have_no_value()
    {
        var lexer = new ForeignUtf8Lexer([(byte)'\'', 0xC3, 0xA9, 0xFF, (byte)'\'']);

        Assert.True(lexer.MoveNext());
        Assert.StartsWith("Invalid UTF-8 byte 0xFF at line 1, column 3.", ValueOf(lexer.Current), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(" \u00E9=1", 2)]
    [InlineData("12", 12)]
    [InlineData("\u00AB a \u00BB", 0)]
    [InlineData("# b\u4E2D", 0)]
    [InlineData("b\u4E2D !\u00E9t\u00E9", 0)]
    public void Callbacks_captures_and_numbers_allocate_nothing(string input, int expected)
    {
        var text = Encoding.UTF8.GetBytes(input);

        // The pool of buffers takes a few rounds to fill.
        Assert.Contains((expected, 0L), Enumerable.Range(0, 5).Select(_ => Run()));

        (int Sum, long Bytes) Run()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var sum = 0;
            foreach (var token in new ForeignUtf8Lexer(text))
            {
                sum += token.Kind == Foreign.Number ? token.ParseNumber<int>() : token.Capture("key").Length;
            }

            return (sum, GC.GetAllocatedBytesForCurrentThread() - before);
        }
    }

    [Fact]
    public void A_callback_that_the_UTF8_lexer_lacks_is_reported()
    {
        var run = new GeneratorRun("""
            [GenerateLexer(Utf8 = true)] public enum Kind { [TokenLiteral("a", Action = "Act")] A, [TokenLiteral("b", Guard = "Ask")] B }
            public ref partial struct KindLexer { private bool Ask() => Peek() > 0; private void Act() => Consume(); }
            public ref partial struct KindUtf8Lexer { private bool Ask() => Peek() > 0; }
            public static class Script { public static void Run() => KindUtf8Lexer.Tokenize("a"u8); }
            """, ["LEX021"]);
        var lex = run.Load().GetType("Script")!.GetMethod("Run")!.CreateDelegate<Action>();

        Assert.Equal(
            "The action of the rule A does not exist. Declare 'void Act()' in 'ref partial struct KindUtf8Lexer'.",
            Assert.Throws<InvalidOperationException>(lex).Message);
    }

    private static string ValueOf(Lexeme<Foreign> token)
    {
        try
        {
            return token.Kind == Foreign.String ? token.Unquote() : $"{token.ParseNumber<int>()}";
        }
        catch (LexerException error)
        {
            return error.Message + error.Excerpt;
        }
    }

    private static string ValueOf(Utf8Lexeme<Foreign> token)
    {
        try
        {
            return token.Kind == Foreign.String ? token.Unquote() : $"{token.ParseNumber<int>()}";
        }
        catch (LexerException error)
        {
            return error.Message + error.Excerpt;
        }
    }
}
