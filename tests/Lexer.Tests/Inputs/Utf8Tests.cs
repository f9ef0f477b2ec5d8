using System.Globalization;
using System.Text;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Inputs;

[GenerateLexer(Utf8 = true)]
internal enum Outline
{
    [TokenPattern(@"[ \t\u00A0]+", Skip = true)] Space,
    [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Remark,
    [TokenPattern(@"\w+")] Word,
    [TokenPattern("'[^']*'")] Quoted,
    [TokenLiteral("["), TokenPair(nameof(Close))] Open,
    [TokenLiteral("]")] Close,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
    [TokenEnd] End,
}

[GenerateLexer(Utf8 = true)]
internal enum Spaced
{
    [TokenPattern(@"\u3000+", Skip = true)] Space,
    [TokenPattern("[a-z]+")] Word,
}

public class Utf8Tests
{
    [Fact]
    public void Blanks_may_all_lie_beyond_ASCII() =>
        Assert.Equal([new(Spaced.Word, 0, 1), new(Spaced.Word, 7, 1)], SpacedUtf8Lexer.Tokenize("a\u3000\u3000b"u8));

    [Fact]
    public void Indentation_and_errors_are_those_of_the_decoded_text()
    {
        string[] parts = ["\n", "\n", "\r\n", "\r", "\n ", "\n  ", "\n\t", " ", "\u00A0", "a", "\u00E9", "\u4E2D", "'\uD83D\uDE80\n'",
            "#\u00E9", "[", "]"];
        var (random, dedents, errors) = (new Random(1), 0, 0);
        for (var round = 0; round < 1500; round++)
        {
            var text = (round % 5 == 0 ? "\uFEFF" : "") + string.Concat(random.GetItems(parts, 20))
                + (round % 50 == 0 ? "\uD83D\uDE80" : "");
            var expected = new List<string>();
            try
            {
                foreach (var token in new OutlineLexer(text))
                {
                    expected.Add(
                        $"{token.Kind} {Encoding.UTF8.GetByteCount(text[..token.Start])} {token.Line}:{token.Column} {token.Text}");
                    dedents += token.Kind == Outline.Dedent ? 1 : 0;
                }
            }
            catch (LexerException error)
            {
                expected.Add(error.Message);
                errors++;
            }

            Assert.Equal(expected, Lex(Encoding.UTF8.GetBytes(text)));
        }

        Assert.InRange(Math.Min(dedents, errors), 50, 1400);
    }

    [Theory]
    [InlineData("0AC3A920FF", "FF", "line 2, column 3")]
    [InlineData("6120E4B8", "E4", "line 1, column 3")]
    [InlineData("EFBBBFEDA080", "ED", "line 1, column 1")]
    [InlineData("27636166E927", "E9", "line 1, column 5")]
    public void An_error_names_the_invalid_byte_and_its_place(string hex, string invalid, string place)
    {
        var message = Lex(Convert.FromHexString(hex))[^1];

        Assert.All([invalid, "UTF-8", place], part => Assert.Contains(part, message, StringComparison.Ordinal));
        Assert.IsType<DecoderFallbackException>(
            Assert.Throws<LexerException>(() => OutlineUtf8Lexer.Tokenize(Convert.FromHexString(hex))).InnerException);
    }

    [Fact]
    public void Tokenize_and_IsMatch_take_bytes()
    {
        Assert.Equal(new(Outline.Word, 3, 5), OutlineUtf8Lexer.Tokenize("\uFEFFcaf\u00E9"u8)[0]);
        Assert.True(OutlineUtf8Lexer.IsMatch(Outline.Quoted, "'\uFFFD'"u8));
        Assert.False(OutlineUtf8Lexer.IsMatch(Outline.Quoted, [0x27, 0xFF, 0x27]));
    }

    [Theory]
    [InlineData(", Engine = LexerEngine.Regex", """[TokenPattern("a+")]""", "a regex reads only UTF-16")]
    [InlineData("", """[TokenPattern("(?<=bc)a")]""", "it has a lookbehind of more than one character, so it needs a regex")]
    [InlineData("", """[TokenPattern("[xy]*x[xy]{20}")]""", "its automaton would be too large, so it needs a regex")]
    [InlineData("", """[TokenPattern("%[^a]")]""", "its token can end inside a character beyond U+FFFF")]
    public void A_rule_that_cannot_run_on_bytes_gets_its_reason(string options, string rule, string reason)
    {
        var run = new GeneratorRun($$"""
            [GenerateLexer(Utf8 = true{{options}})] public enum Kind { {{rule}} A }
            public static class Script { public static void Run() => KindUtf8Lexer.Tokenize("a"u8); }
            """, ["LEX025"]);
        var lex = run.Load().GetType("Script")!.GetMethod("Run")!.CreateDelegate<Action>();

        var message = run.Diagnostics[0].GetMessage(CultureInfo.InvariantCulture);
        Assert.StartsWith($"The rule A cannot run on UTF-8, because {reason}", message, StringComparison.Ordinal);
        Assert.Equal(message, Assert.Throws<InvalidOperationException>(lex).Message);
    }

    [Fact]
    public void The_advice_for_a_split_character_works() =>
        Assert.Empty(new GeneratorRun(
            """[GenerateLexer(Utf8 = true)] public enum Kind { [TokenPattern(@"%(?:[^\p{Cs}]|\p{Cs}{2})")] A }""").Diagnostics);

    private static List<string> Lex(byte[] utf8)
    {
        var seen = new List<string>();
        try
        {
            foreach (var token in new OutlineUtf8Lexer(utf8))
            {
                seen.Add($"{token.Kind} {token.Start} {token.Line}:{token.Column} {Encoding.UTF8.GetString(token.Text)}");
            }
        }
        catch (LexerException error)
        {
            seen.Add(error.Message);
        }

        return seen;
    }
}
