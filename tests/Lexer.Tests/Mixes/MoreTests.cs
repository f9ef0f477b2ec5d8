using Lexing.Tests.Reference;
using static Lexing.Tests.Mixes.Ingredients;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Mixes;

/// <summary>Tokens in several pieces, which the reference and every input kind must give.</summary>
public class MoreTests
{
    private static readonly RuleSpec[] Strings =
    [
        Pattern(Kinds.Space, " +", skip: true),
        Pattern(Kinds.Word, "[a-z]+"),
        Literal(Kinds.Piece, "@") with { More = true },
        Literal(Kinds.Piece, "'") with { More = true, Push = Inner },
        Pattern(Kinds.Piece, "[a-z \n\u00E9]") with { More = true, Mode = Inner },
        Literal(Kinds.Quoted, "'") with { Mode = Inner, Pop = true },
    ];

    private static readonly Dictionary<string, GrammarSpec> Grammars = new()
    {
        ["yield"] = new(Strings),
        ["throw"] = new(Strings) { Unmatched = UnmatchedText.Throw },
        ["skip"] = new(Strings) { Unmatched = UnmatchedText.Skip },
        ["indented"] = new(Strings) { Lines = LineStructure.Indentation },
        ["zero-width"] = new([.. Strings, ZeroWidth(Kinds.Sign, "(?=@)") with { Mode = Inner, Pop = true }]),
        ["actions"] = new(
            Pattern(Kinds.Word, "[a-z]+").Then(it => it.Kind = it.Text[0] == '@' ? Kinds.Tag : Kinds.Word),
            (Literal(Kinds.Piece, "@") with { More = true }).Then(it => it.TryConsume(" ")),
            (Literal(Kinds.Piece, "!") with { More = true }).Then(it => it.Consume(-1))),
    };

    private static readonly Lazy<Dictionary<string, Mix>> Mixes =
        new(() => Grammars.Keys.Zip(Mix.Compile([.. Grammars.Values], bothEngines: _ => false)).ToDictionary());

    [Theory]
    [InlineData("yield", "a 'b \u00E9' @@c", "Word(a) Quoted('b \u00E9') Word(@@c)")]
    [InlineData("yield", "@ a", "Word(a)")]
    [InlineData("yield", "'a~b' c", "Unmatched('a~) Quoted(b') Word(c)")]
    [InlineData("yield", "a 'b", "Word(a) Unmatched('b)")]
    [InlineData("skip", "'a~b' 'c", "Quoted(b')")]
    [InlineData("indented", "a\n '\n'", "Word(a) Newline(\n) Indent() Quoted('\n') Newline() Dedent()")]
    [InlineData("indented", " 'a", "Indent() Unmatched('a) Newline() Dedent()")]
    [InlineData("indented", " a\n'b~c'", "Indent() Word(a) Newline(\n) Dedent() Unmatched('b~) Quoted(c') Newline()")]
    [InlineData("zero-width", "'a@b", "Word('a@b)")]
    [InlineData("actions", "@ a", "Tag(@ a)")]
    public void Kept_text_starts_the_next_token(string grammar, string text, string expected)
    {
        var outcome = Mixes.Value[grammar].AssertAgrees(text);

        Assert.Null(outcome.Error);
        Assert.Equal(expected, string.Join(' ', outcome.Tokens.Select(token => $"{token.Kind}({token.Text})")));
    }

    [Theory]
    [InlineData("throw", "a 'b~'", 4)]
    [InlineData("throw", "a 'b", 2)]
    [InlineData("actions", "a@!", 2)]
    public void Kept_text_that_leads_to_no_token_is_an_error(string grammar, string text, int position) =>
        Assert.Equal(position, Mixes.Value[grammar].AssertAgrees(text).Error?.Position);

    [Fact]
    public void A_long_token_may_pass_any_number_of_zero_width_rules()
    {
        string text = string.Concat(Enumerable.Repeat("'a@", 3000)) + "b";

        Assert.Equal(text, Assert.Single(Mixes.Value["zero-width"].AssertAgrees(text).Tokens).Text);
    }

    [Fact]
    public void The_error_for_an_unfinished_token_names_its_start_and_stays()
    {
        var grammar = RuleFile.Parse("more push(Text) Open = '\nmode Text\nmore Piece = [a-z]\npop String = '").Build();
        var lexer = grammar.Lex("'a''b");

        Assert.True(lexer.MoveNext());
        for (int attempt = 0; attempt < 2; attempt++)
        {
            try
            {
                Assert.Fail($"MoveNext gave {lexer.MoveNext()}.");
            }
            catch (LexerException error)
            {
                const string Expected = "The text ends within the token that starts at line 1, column 4";
                Assert.StartsWith(Expected, error.Message, StringComparison.Ordinal);
            }
        }
    }

    [Fact]
    public void Only_a_piece_may_take_half_of_a_surrogate_pair_without_a_warning()
    {
        const string Rules = "End = ;\nAny = [^;]";

        Assert.Equal("LEX007", Assert.Single(RuleFile.Parse(Rules).Build().Warnings).Id);
        Assert.Empty(RuleFile.Parse(Rules.Replace("Any", "more Any")).Build().Warnings);
    }

    [Fact]
    public void A_token_in_pieces_has_no_captures()
    {
        var builder = new GrammarBuilder<string>().Literal("At", "@").More("At").Pattern("Name", "(?<first>[^@;])[a-z]*;");
        var lexer = builder.Build().Lex("ab;@cd;");

        Assert.True(lexer.MoveNext());
        Assert.Equal("a", lexer.Capture("first").ToString());
        Assert.True(lexer.MoveNext());
        Assert.Equal(("@cd;", ""), (lexer.Text.ToString(), lexer.Capture("first").ToString()));
    }
}
