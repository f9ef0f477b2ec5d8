namespace Lexing.LanguageTests;

public class NestingTests
{
    [Fact]
    public void Interpolated_strings_nest_16_deep()
    {
        Assert.Equal(16, CSharpLexer.Tokenize(Nest("$\"{", "}\"", 16)).Count(token => token.Kind == CSharp.InterpolationEnd));
        var error = Assert.Throws<LexerException>(() => CSharpLexer.Tokenize(Nest("$\"{", "}\"", 17)));
        Assert.Contains("more than 16 deep at line 1, column 49", error.Message);
    }

    [Fact]
    public void Templates_nest_128_deep()
    {
        Assert.Equal(128, JavaScriptLexer.Tokenize(Nest("`${", "}`", 128)).Count(token => token.Kind == JavaScript.TemplateEnd));
        var error = Assert.Throws<LexerException>(() => JavaScriptLexer.Tokenize(Nest("`${", "}`", 129)));
        Assert.Contains("more than 128 deep at line 1, column 386", error.Message);
    }

    [Fact]
    public void F_strings_nest_150_deep()
    {
        Assert.Equal([Python.String, Python.Newline], PythonLexer.Tokenize(Nest("f'{", "}'", 150)).Select(token => token.Kind));
        var error = Assert.Throws<LexerException>(() => PythonLexer.Tokenize(Nest("f'{", "}'", 151)));
        Assert.Contains("more than 150 deep at line 1, column 453", error.Message);
    }

    private static string Nest(string open, string close, int depth) =>
        string.Concat([.. Enumerable.Repeat(open, depth), "a", .. Enumerable.Repeat(close, depth)]);
}
