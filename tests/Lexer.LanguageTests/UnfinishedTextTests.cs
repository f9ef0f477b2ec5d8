namespace Lexing.LanguageTests;

public class UnfinishedTextTests
{
    [Fact]
    public void Every_prefix_of_CSharp_lexes() => AssertPrefixes(CSharpTests.Cases, CSharpLexer.Tokenize);

    [Fact]
    public void Every_prefix_of_JavaScript_lexes() => AssertPrefixes(JavaScriptTests.Cases, JavaScriptLexer.Tokenize);

    [Fact]
    public void Every_prefix_of_Python_lexes() =>
        AssertPrefixes([.. PythonTests.FStrings.AsEnumerable<string>(),
            "if a:\r\n  b = (rb'c\\'', \"d\", # e\n'''f''g\\'''', \"\"\"h\"i\"\"\")\n"], PythonLexer.Tokenize);

    [Fact]
    public void An_unclosed_interpolated_string_ends_with_its_line() =>
        Assert.Equal([CSharp.InterpolationStart, CSharp.InterpolationText, CSharp.Keyword],
            CSharpLexer.Tokenize("$\"a\nint").Select(token => token.Kind));

    private static void AssertPrefixes<TKind>(IEnumerable<string> texts, Func<ReadOnlySpan<char>, List<Token<TKind>>> tokenize)
        where TKind : struct, Enum
    {
        foreach (string prefix in texts.SelectMany(text => Enumerable.Range(0, text.Length + 1).Select(length => text[..length])))
        {
            string joined = string.Concat(tokenize(prefix).Select(token => prefix[token.Start..token.End]));
            Assert.Equal(WithoutBlanks(prefix), WithoutBlanks(joined));
        }

        static string WithoutBlanks(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
    }
}
