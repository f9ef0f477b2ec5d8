using System.Text;

namespace Lexing.Tests.Parsing;

[GenerateLexer(Utf8 = true)]
internal enum Noted
{
    [TokenPattern(@"\s+", Skip = true, Mode = "Default, Tag")] Space,
    [TokenPattern("[a-z\u00E9]+")] Word,
    [TokenPattern("'[^'\r\n]*'")] Quoted,
    [TokenLiteral("<", Switch = "Tag")] Enter,
    [TokenPattern("#[0-9]{3}", Mode = "Tag")] Colour,
    [TokenLiteral(">", Mode = "Tag", Switch = "Default", Skip = true)] Leave,
    [TokenUnmatched] Unknown,
}

public class ParseErrorTests
{
    [Fact]
    public void A_parser_needs_only_its_grammar() => Assert.Equal(
        "(fun f a b ({ (if (or a (! b)) (return (+ 1 (* 2 3))) (= a (( f a nil)))))",
        Assert.Single(new LoxParser("fun f(a, b) { // c\n if (a or !b) return 1 + 2 * 3; else a = f(a, nil); }").Program()).ToString());

    [Theory]
    [InlineData("f(1\n 2)", "Expected ',' or ')' but found number '2' at line 2, column 2.")]
    [InlineData("var x y", "Expected '=' or ';' but found name 'y' at line 1, column 7.")]
    [InlineData("var if", "Expected name but found 'if' at line 1, column 5.")]
    [InlineData("print // a\n", "Expected an expression but found the end of the text at line 2, column 1.")]
    [InlineData("{ a;", "Expected '}' but found the end of the text at line 1, column 5.")]
    [InlineData("a \"\u001B[2J\"", "Expected ';' but found string '\"\\u001B[2J\"' at line 1, column 3.")]
    [InlineData("a + 1 = 2;", "Cannot assign at line 1, column 3.")]
    [InlineData("a $", "Unexpected character '$' at line 1, column 3.")]
    [InlineData(
        "print \"a;\n",
        "Unexpected character '\"' at line 1, column 7. The String that starts here is not closed before the end of the line.")]
    public void An_error_says_what_was_expected(string text, string message) =>
        Assert.Equal(message, Assert.Throws<LexerException>(() => new LoxParser(text).Program().ToList()).Message);

    [Fact]
    public void A_long_token_is_cut_short() => Assert.Equal(
        $"Did not expect name '{new string('a', 60)}'... at line 1, column 1.",
        LoxLexer.CreateCursor(new string('a', 61)).Unexpected().Message);

    [Fact]
    public void The_list_holds_each_name_once_and_only_for_this_token()
    {
        var cursor = LoxLexer.CreateCursor("a b");
        Assert.False(cursor.Accept(Lox.Comma));
        cursor.Next();
        Assert.Equal("Did not expect name 'b' at line 1, column 3.", cursor.Unexpected().Message);
        Assert.False(cursor.Accept(Lox.Equality) || cursor.Accept(Lox.Number) || cursor.Accept(Lox.Equality));

        Assert.Equal(
            "Expected '==', '!=', number or the end of the text but found name 'b' at line 1, column 3.",
            Assert.Throws<LexerException>(cursor.ExpectEnd).Message);
        Assert.Equal("b", cursor.Expect(Lox.Identifier).Text);
    }

    [Fact]
    public void A_reset_keeps_what_was_tried_at_the_mark_and_forgets_the_rest()
    {
        var cursor = LoxLexer.CreateCursor("a b");
        cursor.Accept(Lox.Var);
        var mark = cursor.Mark();
        cursor.Next();
        cursor.Accept(Lox.Comma);
        cursor.Reset(mark);
        cursor.Accept(Lox.If);
        cursor.Reset(mark);

        Assert.StartsWith("Expected 'var' or 'if' but", cursor.Unexpected().Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("StringLiteral", "string literal")]
    [InlineData("XML_NAME", "xml name")]
    [InlineData("XMLName", "xml name")]
    [InlineData("Plus", "'+'")]
    [InlineData("Named", "a sign")]
    [InlineData("Line", "the end of the line")]
    [InlineData("End", "the end of the text")]
    public void A_kind_has_a_display_name(string kind, string name)
    {
        var cursor = new GrammarBuilder<string>()
            .Pattern("Word", "[a-z]+").Pattern("Plus", @"\+").Literal("Named", "-").DisplayName("Named", "a sign")
            .Newline("Line").End("End").Build().CreateCursor("a");

        var error = Assert.Throws<LexerException>(() => cursor.Expect(kind));
        Assert.Equal($"Expected {name} but found word 'a' at line 1, column 1.", error.Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    public void Unmatched_text_keeps_its_reason_on_every_input(int linesBefore)
    {
        var text = string.Concat(Enumerable.Repeat("\u00E9 <#123>\n", linesBefore)) + "\u00E9 <#12>'a\n" + new string(' ', 50);
        var line = linesBefore + 1;
        string[] expected =
        [
            $"Unexpected character '#' at line {line}, column 4 in mode Tag. "
                + $"The Colour that starts here cannot go on with '>' at line {line}, column 7.|\u00E9 <#12>'a\n   ^^^",
            $"Unexpected character ''' at line {line}, column 8. "
                + "The Quoted that starts here is not closed before the end of the line.|\u00E9 <#12>'a\n       ^",
        ];

        List<LexerException?> onSpan = [], onUtf8 = [], onStream = [], onCursor = [];
        for (var lexer = new NotedLexer(text); lexer.MoveNext();)
        {
            lexer.SwitchMode(lexer.Mode);
            onSpan.Add(lexer.Current.Error);
        }

        foreach (var token in new NotedUtf8Lexer(Encoding.UTF8.GetBytes(text)))
        {
            onUtf8.Add(token.Error);
        }

        using var reader = NotedLexer.Open(new StringReader(text));
        for (var cursor = NotedLexer.CreateCursor(text); reader.MoveNext();)
        {
            onStream.Add(reader.Error);
            onCursor.Add(cursor.Next().Error);
        }

        Assert.All([onSpan, onUtf8, onStream, onCursor], errors =>
            Assert.Equal(expected, errors.OfType<LexerException>().Select(error => $"{error.Message}|{error.Excerpt}")));
    }
}
