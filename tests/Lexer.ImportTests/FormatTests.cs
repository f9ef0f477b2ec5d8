namespace Lexing.ImportTests;

public class FormatTests
{
    [Theory]
    [InlineData("a.G4", "", GrammarFormat.Antlr)]
    [InlineData("a.jflex", "", GrammarFormat.JFlex)]
    [InlineData("a.properties", "", GrammarFormat.Properties)]
    [InlineData("a.l", "", GrammarFormat.Flex)]
    [InlineData("a.flex", "%{\n%}\n%%\na {\nn = 1; }\n%%", GrammarFormat.Flex)]
    [InlineData("a.flex", "D [0-9]\n%%\n{D} return D;\n%%\nint main() {}", GrammarFormat.Flex)]
    [InlineData("a.flex", "import a;\n%%\n%class A\n%%\na {}", GrammarFormat.JFlex)]
    [InlineData("a.lex", "%%\nD = [0-9]\n%%\n{D} {}", GrammarFormat.JFlex)]
    [InlineData("pasted", "%%\n\n%%\na {}", GrammarFormat.JFlex)]
    [InlineData("pasted", "%%\na return A;", GrammarFormat.Flex)]
    [InlineData("pasted", "/* Sums */\nlexer grammar\n Sums ;", GrammarFormat.Antlr)]
    [InlineData("pasted", "# grammar A;\ngrammar = %%\nA = grammar A;", GrammarFormat.Rules)]
    public void The_format_comes_from_the_name_and_the_text(string name, string text, GrammarFormat expected) =>
        Assert.Equal(expected, GrammarImporter.FormatOf(new(name, text)));
}
