using System.Text;
using Acornima;

namespace Lexing.LanguageTests;

public class JavaScriptTests(ITestOutputHelper output)
{
    private readonly Comparison _comparison = new(Lex);

    public static TheoryData<string> Cases =>
    [
        "a = b / c / d; a /= 2; a = /=/g; a = (b) / 2 / c; a[0] / 2 / c; a++ / 2 / c; this / 2 / c",
        "if (f(a)) /b/.test(c); function g() { return /[/\\]]\\//u } /d/.test(e); x = {} / 2 / y",
        "a.return / 2 / b; a?.if(b) / 2 / c; typeof /d/; a /* b */ / 2 / c; for (a of /b/.exec(c));",
        "`a${b}$c$${{ d: `e${/}/}` }.d}\\`\\${\n$` / 2 / f; ``; `$\\``",
        "async function f() { for await (a of b) /c/.test(d); await (e) / 2 / f; }",
        "x = { default: 1, if(a) {}, get class() {} }; y = [...{} / 2 / z]; do /a/.test(b); while (c); caf\u00e9 = \\u0061 + \U0001D465",
        "#!/bin/node\nclass A { #b = 0x1Fn + 1_0.5e-3 + .5 + 1..c; delete() { a ?.5 : 1; a ??= b >>> 2; 'a\\\r\nb' } }",
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Hard_cases_agree_with_Acornima(string text)
    {
        _comparison.Add(text, text, Parse(text));
        AssertSameOnUtf8(text);
        _comparison.AssertAgreement(output);
    }

    [Theory]
    [InlineData("x = function () {} / 2 / y")]
    [InlineData("x = class {} / 2 / y")]
    [InlineData("x = a ? b : {} / 2 / y")]
    [InlineData("return {} / 2 / y")]
    [InlineData("of / 2 / y")]
    public void A_division_that_only_a_parser_can_tell_is_a_regex(string text)
    {
        Assert.DoesNotContain(Parse(text), piece => piece.Class == "Regex");
        Assert.Contains(Lex(text), piece => piece.Class == "Regex");
    }

    [Fact]
    public void UTF8_gives_the_same_tokens_beyond_ASCII() => AssertSameOnUtf8(string.Concat(
        Enumerable.Repeat("/* \u4E2D */ \u00E9 = `\\\u00E9${ /\U0001F680/.test('\u00E9') }$\u4E2D` / 2\u2028\u20AC\n", 200)));

    [Fact, Trait("Needs", "Tools")]
    public void The_source_of_npm_agrees_with_Acornima()
    {
        string npm = Machine.OutputOf("sh", "-c", """dirname "$(dirname "$(readlink -f "$(command -v npm)")")" """).Single();
        Assert.True(File.Exists(Path.Combine(npm, "bin", "npm-cli.js")), $"npm is not in '{npm}'.");
        foreach (string file in Directory.EnumerateFiles(npm, "*js", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".js" or ".cjs" or ".mjs"))
        {
            string text = File.ReadAllText(file);
            _comparison.Add(file, text, Parse(text));
            AssertSameOnUtf8(text);
        }

        _comparison.AssertAgreement(output, minimumFiles: 100);
    }

    private static void AssertSameOnUtf8(string text)
    {
        var bytes = new JavaScriptUtf8Lexer(Encoding.UTF8.GetBytes(text));
        foreach (var token in new JavaScriptLexer(text))
        {
            bool isSame = bytes.MoveNext() && (token.Kind, token.Line, token.Column) == (bytes.Kind, bytes.Line, bytes.Column);
            if (!isSame || Encoding.UTF8.GetByteCount(token.Text) != bytes.Length)
                Assert.Fail($"{token.ToString()} is {bytes.Current.ToString()} on UTF-8.");
        }

        Assert.False(bytes.MoveNext());
    }

    private static IEnumerable<Piece> Lex(string text) => JavaScriptLexer.Tokenize(text).Select(token => new Piece(token.Kind switch
    {
        // Acornima classes a word after a dot by its spelling alone.
        JavaScript.Property => Lex(text[token.Start..token.End]).Single().Class,
        JavaScript.ContextualKeyword or JavaScript.ContextualOperator => "Name",
        JavaScript.ControlKeyword or JavaScript.ValueKeyword => "Keyword",
        >= JavaScript.TemplateStart and <= JavaScript.Operator and not (JavaScript.TemplateText or JavaScript.Regex) => "Operator",
        var kind => kind.ToString(),
    }, token.Start, token.End));

    // The tokens come from a full parse, which knows for certain where a regex may stand.
    private static List<Piece> Parse(string text)
    {
        List<Piece> pieces = [];
        var parser = new Parser(new ParserOptions
        {
            AllowReturnOutsideFunction = true,
            OnComment = (in comment) => pieces.Add(new("Comment", comment.Start, comment.End)),
            OnToken = (in token) =>
            {
                if (token.End > token.Start)
                    pieces.Add(new(ClassOf(token.Kind), token.Start, token.End));
            },
        });
        try
        {
            parser.ParseScript(text);
        }
        catch (ParseErrorException)
        {
            pieces.Clear();
            parser.ParseModule(text);
        }

        return [.. pieces.OrderBy(piece => piece.Start)];
    }

    private static string ClassOf(TokenKind kind) => kind switch
    {
        TokenKind.Identifier => "Name",
        TokenKind.NullLiteral or TokenKind.BooleanLiteral => "Keyword",
        TokenKind.NumericLiteral or TokenKind.BigIntLiteral => "Number",
        TokenKind.StringLiteral => "String",
        TokenKind.RegExpLiteral => "Regex",
        TokenKind.Template => "TemplateText",
        TokenKind.Punctuator => "Operator",
        _ => kind.ToString(),
    };
}
