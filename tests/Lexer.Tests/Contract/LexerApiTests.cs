namespace Lexing.Tests.Contract;

public class LexerApiTests
{
    [Fact]
    public void A_default_lexer_or_lexeme_is_at_the_start_of_an_empty_text()
    {
        var lexer = default(CalcLexer);

        Assert.Equal((false, 1, 1), (lexer.MoveNext(), lexer.Line, lexer.Column));
        Assert.Equal("0 \"\" at 1:1", default(Lexeme<int>).ToString());
        Assert.Equal("0 \"\" at 1:1", default(Utf8Lexeme<int>).ToString());
    }

    [Fact]
    public void Foreach_gives_kind_text_and_place()
    {
        var seen = new List<string>();
        foreach (var token in new CalcLexer("let letter\r\n= 9.5\r\tx\n\ny"))
        {
            seen.Add($"{token.Line}:{token.Column} {token.Kind} {token.Text}");
        }

        Assert.Equal(["1:1 Let let", "1:5 Name letter", "2:1 Assign =", "2:3 Number 9.5", "3:2 Name x", "5:1 Name y"], seen);
    }

    [Fact]
    public void Current_converts_to_a_token()
    {
        var lexer = new CalcLexer("  abc");
        Assert.True(lexer.MoveNext());

        Token<Calc> token = lexer.Current;

        Assert.Equal((Calc.Name, 2, 3, 5), (token.Kind, token.Start, token.Length, token.End));
    }

    [Fact]
    public void Source_order_decides_a_tie_whatever_the_values() =>
        Assert.Equal([Prose.Lower, Prose.Word, Prose.End], Sentence.Tokenize("ab aB").Select(token => token.Kind));

    [Fact]
    public void The_end_comes_once_and_then_nothing_ever_after()
    {
        var lexer = new Sentence(" \n ");

        Assert.True(lexer.MoveNext());
        Assert.Equal((Prose.End, 3, 0, 2, 2), (lexer.Kind, lexer.Start, lexer.Length, lexer.Line, lexer.Column));
        Assert.False(lexer.MoveNext());
        Assert.False(lexer.MoveNext());
        Assert.Equal(0, lexer.Fill(new Token<Prose>[4]));
    }

    [Fact]
    public void A_leading_mark_counts_for_offsets_but_not_for_columns()
    {
        var lexer = new CalcLexer("\uFEFFab");

        Assert.True(lexer.MoveNext());
        Assert.Equal((1, 1, 1), (lexer.Start, lexer.Line, lexer.Column));
    }

    [Fact]
    public void A_start_index_keeps_the_places_of_the_whole_text()
    {
        var lexer = new CalcLexer("$$\n$ab", 4);

        Assert.True(lexer.MoveNext());
        Assert.Equal(("ab", 4, 2, 2), (lexer.Text.ToString(), lexer.Start, lexer.Line, lexer.Column));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(3)]
    public void A_start_index_outside_the_text_is_refused(int index) =>
        Assert.Throws<ArgumentOutOfRangeException>("start", () => { _ = new CalcLexer("ab", index); });

    [Fact]
    public void A_copy_is_an_independent_checkpoint()
    {
        var lexer = new CalcLexer("a\nb\nc");
        lexer.MoveNext();
        var checkpoint = lexer;
        lexer.MoveNext();
        lexer.MoveNext();

        Assert.Equal(("c", 3), (lexer.Text.ToString(), lexer.Line));
        Assert.Equal(("a", 1), (checkpoint.Text.ToString(), checkpoint.Line));
        Assert.True(checkpoint.MoveNext());
        Assert.Equal(("b", 2), (checkpoint.Text.ToString(), checkpoint.Line));
    }

    [Fact]
    public void Fill_goes_on_where_it_stopped()
    {
        var lexer = new CalcLexer("a = 1");
        Span<Token<Calc>> tokens = stackalloc Token<Calc>[2];

        Assert.Equal(2, lexer.Fill(tokens));
        Assert.Equal((Calc.Name, Calc.Assign), (tokens[0].Kind, tokens[1].Kind));
        Assert.Equal(1, lexer.Fill(tokens));
        Assert.Equal((Calc.Number, 4), (tokens[0].Kind, tokens[0].Start));
        Assert.Equal(0, lexer.Fill(tokens));
    }

    [Fact]
    public void Fill_returns_the_tokens_before_an_error_and_throws_on_the_next_call()
    {
        var count = 0;

        var error = Assert.Throws<LexerException>(() =>
        {
            var lexer = new CalcLexer("a b $");
            var tokens = new Token<Calc>[8];
            count = lexer.Fill(tokens);
            lexer.Fill(tokens);
        });

        Assert.Equal(2, count);
        Assert.Equal("Unexpected character '$' at line 1, column 5.", error.Message);
    }

    [Fact]
    public void Tokenize_appends_with_an_offset()
    {
        var tokens = CalcLexer.Tokenize("a");

        CalcLexer.Tokenize("b 12", tokens, offset: 100);

        Assert.Equal([(0, 1), (100, 101), (102, 104)], tokens.Select(token => (token.Start, token.End)));
    }

    [Theory]
    [InlineData(Calc.Name, "letter", true)]
    [InlineData(Calc.Name, "let", true)]
    [InlineData(Calc.Name, "a b", false)]
    [InlineData(Calc.Name, "9a", false)]
    [InlineData(Calc.Name, "", false)]
    [InlineData(Calc.Name, "\uFEFFa", true)]
    [InlineData(Calc.Name, "\uFEFF", false)]
    [InlineData(Calc.Let, "let", true)]
    [InlineData(Calc.Let, "lets", false)]
    [InlineData(Calc.Number, "9.5", true)]
    [InlineData(Calc.Number, "0xff", true)]
    [InlineData(Calc.Space, " ", true)]
    [InlineData(Calc.Assign, "==", false)]
    [InlineData(Calc.Ruleless, "a", false)]
    [InlineData((Calc)99, "a", false)]
    public void IsMatch_asks_whether_the_own_match_of_a_rule_covers_the_text(Calc kind, string text, bool expected) =>
        Assert.Equal(expected, CalcLexer.IsMatch(kind, text));
}
