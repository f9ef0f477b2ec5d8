namespace Lexing.ImportTests.Antlr;

public class ErrorTests
{
    [Theory]
    [InlineData("", "(1,1): error: Expected 'grammar' or 'lexer grammar' but found the end of the file.")]
    [InlineData("grammar G\nA: 'a';", "(2,1): error: Expected ';' but found \"A\".")]
    [InlineData("grammar G;", "(1,1): error: The grammar has no token in its default mode.")]
    [InlineData("parser grammar G; a: A;", "(1,1): error: A parser grammar defines no tokens. Import its lexer grammar.")]
    [InlineData("grammar G;\nimport Common;", "(2,8): error: The file Common.g4 is missing. Put it beside this one.")]
    public void A_bad_head_is_an_error(string source, string message) =>
        Assert.Equal("G.g4" + message, Assert.Throws<ImportException>(() => AntlrReader.Read(new("G.g4", source))).Message);

    [Theory]
    [InlineData("A: 'a'\nB: 'b';", 3, 1, "Expected ';' but found \"B\".")]
    [InlineData("a: A\nB: 'b';", 3, 2, "Expected ';' but found \":\".")]
    [InlineData("A: 'a'", 2, 7, "Expected ';' but found the end of the file.")]
    [InlineData("A: ('a';", 2, 8, "Expected ')' but found \";\".")]
    [InlineData("A: 'a;\n", 2, 4, "This literal is not closed before the end of its line.")]
    [InlineData("A: [a;\n", 2, 4, "This set is not closed before the end of its line.")]
    [InlineData("A: 'a' { if (x) {};\n", 2, 8, "This '{' is never closed.")]
    [InlineData("A: \"a\";", 2, 4, "Unexpected character '\"'. ANTLR writes literals in single quotes.")]
    [InlineData("A: \u001b;", 2, 4, "Unexpected character U+001B.")]
    [InlineData("A: '';", 2, 4, "A literal cannot be empty.")]
    [InlineData("A: [];", 2, 4, "A set cannot be empty.")]
    [InlineData("A: [az-a];", 2, 6, "This range ends before it starts.")]
    [InlineData("A: 'z'..'a';", 2, 4, "This range ends before it starts.")]
    [InlineData("A: 'a'..'bc';", 2, 9, "Each end of a range must be one character.")]
    [InlineData(@"A: [a\d];", 2, 6, @"ANTLR has no escape '\d'.")]
    [InlineData(@"A: 'a\u{110000}';", 2, 6, @"A code point is written as \u00E9 or \u{1F600}, and is at most \u{10FFFF}.")]
    [InlineData(@"A: [\p{Klingon}];", 2, 5, "The Unicode property \"Klingon\" is not known here. Write out its ranges.")]
    [InlineData("A: ~'ab';", 2, 4, "'~' takes only single characters, ranges and sets, and no rule.")]
    [InlineData("A: 'a' B;", 2, 8, "There is no lexer rule named B.")]
    [InlineData("A: 'a';\nA: 'b';", 3, 1, "The rule A is already defined at line 2.")]
    [InlineData("A: 'a' -> pushMode(M);", 2, 11, "There is no mode named M that has a token.")]
    public void A_bad_rule_is_an_error_at_its_place(string rules, int line, int column, string reason)
    {
        var error = Assert.Throws<ImportException>(() => AntlrReader.Read(new("G.g4", "grammar G;\n" + rules)));

        Assert.Equal((new SourcePlace("G.g4", line, column), reason), (error.Place, error.Reason));
    }

    [Theory]
    [InlineData("'k#'", 40_000, "A rule's pattern may have at most 200000 characters.")]
    [InlineData("'k#' {code} -> type(T#)", 20_001, "A grammar may have at most 20000 rules.")]
    public void A_grammar_that_is_too_large_is_refused(string alternative, int count, string reason)
    {
        string body = string.Join('|', Enumerable.Range(0, count).Select(number => alternative.Replace("#", $"{number}")));

        var error = Assert.Throws<ImportException>(() => AntlrReader.Read(new("G.g4", $"grammar G;\nA: {body};")));

        Assert.Equal((new SourcePlace("G.g4", 2, 1), reason), (error.Place, error.Reason));
    }

    [Fact]
    public void An_error_in_an_import_names_that_file()
    {
        var file = new SourceFile("G.g4", "grammar G; import Common;");

        var error = Assert.Throws<ImportException>(() => AntlrReader.Read(file, name => new(name, "lexer grammar Common;\nA: ?;")));

        Assert.Equal(new("Common.g4", 2, 4), error.Place);
    }

    [Fact]
    public void A_grammar_cannot_name_a_file_in_another_folder()
    {
        var file = new SourceFile("G.g4", "parser grammar G; options { tokenVocab = '../Other'; }");
        var asked = new List<string>();

        Assert.Throws<ImportException>(() => AntlrReader.Read(file, name =>
        {
            asked.Add(name);
            return null;
        }));

        Assert.Empty(asked);
    }
}
