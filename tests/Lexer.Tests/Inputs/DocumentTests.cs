namespace Lexing.Tests.Inputs;

internal enum Typed
{
    [TokenPattern("[ \t]+", Skip = true)] Space,
    [TokenPattern(@"/\*[\s\S]*?\*/"), TokenTrivia] Remark,
    [TokenPattern("[a-z]+", Action = "Count")] Word,
    [TokenPattern(@"[0-9]+(?!\.\.)")] Number,
    [TokenPattern("[/*=]")] Sign,
    [TokenLiteral("!", Action = "Crash")] Bang,
    [TokenLiteral("'", Push = "Text")] Open,
    [TokenPattern("[^'\n]+", Mode = "Text")] Content,
    [TokenLiteral("'", Mode = "Text", Pop = true)] Close,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

internal ref partial struct TypedLexer
{
    public static int Words { get; set; }

    private static void Count() => Words++;

    private static void Crash() => throw new FormatException();
}

public class DocumentTests
{
    private const string Block = "when x\n  y = 'a b' /* c */ 12\n";

    [Theory]
    [InlineData(0)]
    [InlineData(5_000)]
    [InlineData(9_999)]
    public void A_keystroke_lexes_only_the_tokens_near_it(int block)
    {
        var document = TypedLexer.CreateDocument(string.Concat(Enumerable.Repeat(Block, 10_000)));
        var start = block * Block.Length;
        var index = document.TakeWhile(token => token.End <= start).Count();
        TypedLexer.Words = 0;

        Assert.Equal(new(index, 1, 1), document.Edit(start + 2, 0, "z"));
        Assert.Equal(new(index, 1, 2), document.Edit(start + 2, 1, " "));
        Assert.InRange(TypedLexer.Words, 3, 10);
    }

    [Fact]
    public void An_edit_of_blanks_changes_no_token()
    {
        var change = TypedLexer.CreateDocument("a b c").Edit(1, 1, "   ");

        Assert.Equal((0, 0), (change.Removed, change.Added));
    }

    [Fact]
    public void A_built_grammar_takes_back_an_indent_before_what_becomes_trivia()
    {
        var document = new GrammarBuilder<string>().Pattern("Space", " +", skip: true).Pattern("Word", "[a-z]+").Pattern("Label", "[a-z]+:")
            .Trivia("Label").Indentation("Newline", "Indent", "Dedent").Build().CreateDocument("a\n bcd");
        document.Edit(6, 0, ":");

        Assert.Equal(["Word", "Newline", "Label"], document.Select(token => token.Kind));
    }

    [Fact]
    public void A_built_grammar_minds_the_text_of_a_longer_match_that_lost()
    {
        var document = new GrammarBuilder<string> { Policy = MatchPolicy.First }
            .Pattern("Label", "[ab]+:").Pattern("One", "(?>a)").Pattern("Word", "[ab]+").Build().CreateDocument("abbb");
        document.Edit(4, 0, ":");

        Assert.Equal([new("Label", 0, 5)], document);
    }

    [Fact]
    public void An_error_ends_the_tokens_until_it_is_mended()
    {
        var document = TypedLexer.CreateDocument("a ? b");
        document.Edit(0, 0, "\n");
        Assert.Equal((1, "Unexpected character '?' at line 2, column 3."), (document.Count, document.Error?.Message));

        Assert.Equal(new(1, 0, 3), document.Edit(3, 1, "="));
        Assert.Null(document.Error);
    }

    [Fact]
    public void An_edit_that_throws_leaves_the_document_as_it_was()
    {
        var document = TypedLexer.CreateDocument("a b");

        Assert.Throws<FormatException>(() => document.Edit(1, 0, "!"));
        Assert.Throws<ArgumentOutOfRangeException>("start", () => document.Edit(4, 0, ""));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => document.Edit(2, 2, ""));
        Assert.Equal("a b", document.GetText(0, document.TextLength));
        Assert.Equal(TypedLexer.Tokenize("a b"), document);
    }
}
