using Playground.Engine;
using Playground.Engine.Pictures;
using Playground.Engine.Reports;

namespace Lexing.IntegrationTests;

public sealed class PlaygroundEngineTests
{
    private const string Words = "skip Space = \\s+\nliteral If = if\nName = [a-z]+\nString = \"[^\"\\n]*\"\n";

    [Fact]
    public void An_error_has_the_place_of_its_squiggle()
    {
        var report = new Workbench().Build("A = a\r\nB = x[z-a]\r\n");

        var error = Assert.Single(report.Errors);
        Assert.Equal((Severity.Error, "LEX001", 2), (error.Severity, error.Id, error.Line));
        Assert.InRange(error.Column, "B = x[".Length, "B = x[z-a]".Length);
        Assert.False(report.IsUsable);
    }

    [Fact]
    public void A_rule_knows_where_its_name_stands()
    {
        const string Rules = "# skip = A\r\nskip skip = skip\r\nliteral A = A=A\r\n";

        Assert.Equal([new("skip", TokenSource.Muted, 2, 17), new("A", 0, 3, 38)], new Workbench().Build(Rules).Rules);
    }

    [Theory]
    [InlineData(Words, "if $")]
    [InlineData(Words, "if\n \"open\nif")]
    [InlineData("literal push(Inner) Open = <\nmode Inner\nliteral Arrow = ->", "<->-x")]
    public void Unmatched_text_is_explained_as_the_lexer_would_explain_it(string rules, string text)
    {
        var thrown = Assert.Throws<LexerException>(() => RuleFile.Parse(rules).Build().Tokenize(text));

        var problem = TextLexer.Lex(new(rules), text).Problems[0];

        Assert.StartsWith(thrown.Message, problem.Message, StringComparison.Ordinal);
        Assert.Equal((Severity.Error, thrown.Line, thrown.Column), (problem.Severity, problem.Line, problem.Column));
    }

    [Fact]
    public void Unmatched_text_is_no_error_if_it_has_a_kind_and_only_its_first_pieces_are_explained()
    {
        var report = TextLexer.Lex(new(Words + "unmatched Other"), string.Concat(Enumerable.Repeat("a$", 300)));

        Assert.Equal((600, 300), (report.Tokens.Length, report.UnmatchedCount));
        Assert.Equal(Enumerable.Repeat(Severity.Note, Limits.Problems), report.Problems.Select(problem => problem.Severity));
    }

    [Fact]
    public void The_tokens_before_an_error_are_kept()
    {
        var report = TextLexer.Lex(new("literal push(Default) Open = ("), new string('(', 200));

        Assert.Equal((128, 129), (report.Tokens.Length, Assert.Single(report.Problems).Column));
    }

    [Fact]
    public void Rows_have_their_places_and_show_what_is_invisible()
    {
        const string Text = "if\r\n\r\n  ab \"\u202E\t\"\r\nif";

        var rows = TokenRow.Range(Text, TextLexer.Lex(new(Words), Text), first: 1, count: 2);

        Assert.Equal([("ab", 3, 3), ("\"\\u202E\\t\"", 3, 6)], rows.Select(row => (row.Text, row.Line, row.Column)));
    }

    [Fact]
    public void A_long_name_is_cut_short_wherever_the_page_would_repeat_it()
    {
        string name = new('N', 50_000), text = new string('a', 78) + "😀😀!x";
        var rules = new LoadedRules($"{name} = x?[^!x]*!");
        var report = TextLexer.Lex(rules, text);

        var row = TokenRow.Range(text, report, first: 0, count: 1)[0];
        var picture = AutomatonPicture.Draw(rules, "Default", "").Picture.Result!;

        Assert.Equal((name[..79] + "…", text[..78] + "…"), (row.Kind, row.Text));
        Assert.EndsWith("NNN…", Assert.Single(report.Problems).Message, StringComparison.Ordinal);
        Assert.Equal(400, picture.Nodes.Max(node => node.Label.Text.Length));
    }

    [Fact]
    public void A_grammar_that_cannot_be_imported_says_why_and_where()
    {
        var broken = Assert.Single(new Workbench().Build("lexer grammar L;\r\nA: 'a' B;\r\n").Errors);
        var tooLong = Assert.Single(new Workbench().Build($"// {new string('x', Limits.Rules.Length)}\nlexer grammar L;\nA: 'a';").Errors);

        Assert.StartsWith("This ANTLR grammar cannot be imported.", broken.Message, StringComparison.Ordinal);
        Assert.Equal((2, 8), (broken.Line, broken.Column));
        Assert.EndsWith("Use the lexer tool.", tooLong.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "If Name Name Space String start")]
    [InlineData("If", "If Name start")]
    [InlineData("String", "String start")]
    public void A_picture_has_the_states_that_lead_to_its_kind(string kind, string labels)
    {
        var picture = AutomatonPicture.Draw(new(Words), "Default", kind).Picture.Result!;

        var named = picture.Nodes.Select(node => node.Label.Text).Where(label => label != " ");
        Assert.Equal(labels, string.Join(' ', named.Order(StringComparer.Ordinal)));
        Assert.All(picture.Nodes, node => Assert.InRange(node.Label.X, node.Width / 2, picture.Width - (node.Width / 2)));
        Assert.All(picture.Nodes, node => Assert.InRange(node.Label.Y, node.Height / 2, picture.Height - (node.Height / 2)));
    }

    [Theory]
    [InlineData("A = a{70}", "", "With 71 states")]
    [InlineData(@"A = (a)\1", "", "nothing to draw")]
    [InlineData("", "", "nothing to draw")]
    [InlineData("A = a+\nB = aa", "B", "other rules win")]
    public void A_picture_that_cannot_be_drawn_says_why(string rules, string kind, string reason) =>
        Assert.Contains(reason, AutomatonPicture.Draw(new(rules), "Default", kind).Picture.Refusal, StringComparison.Ordinal);
}
