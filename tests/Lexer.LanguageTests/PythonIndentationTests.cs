namespace Lexing.LanguageTests;

/// <summary>The expected values are those of CPython's tokenizer.</summary>
public class PythonIndentationTests
{
    [Theory]
    [InlineData("a\n  b\n\\\n  c", "Name Newline Indent Name Newline Name Newline Dedent")]
    [InlineData("a\n  b\n  \\\n      c", "Name Newline Indent Name Newline Name Newline Dedent")]
    [InlineData("a\n\tb\n\t c\n\td", "Name Newline Indent Name Newline Indent Name Newline Dedent Name Newline Dedent")]
    public void Levels_are_as_in_Python(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', PythonLexer.Tokenize(text).Select(token => token.Kind)));

    [Theory]
    [InlineData("a\n\tb\n        c")]
    [InlineData("a\n    b\n\tc")]
    public void Indentation_that_depends_on_the_width_of_a_tab_is_an_error(string text)
    {
        var error = Assert.Throws<LexerException>(() => PythonLexer.Tokenize(text));

        Assert.Contains("tabs and spaces", error.Message, StringComparison.Ordinal);
        Assert.Equal(3, error.Line);
    }
}
