namespace Lexing.ImportTests.Antlr;

public class TokenTests
{
    private static readonly Lazy<CompiledEnum> Enums =
        new(() => new([.. Cases.All.Select(each => (each.Name, EnumWriter.Write(each.Import(), each.Name)))]));

    public static TheoryData<string> Names => [.. Cases.All.Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_enum_and_the_builder_give_the_tokens_of_ANTLR(string name)
    {
        var grammar = Named(name).Import().ToBuilder().Build();

        foreach (var (text, tokens) in Named(name).Examples)
        {
            Assert.Equal(tokens, Lexed.By(grammar, text).Describe(text));
            Assert.Equal(tokens, Enums.Value.Lex(name, text).Describe(text));
        }
    }

    [Fact]
    public void Only_a_flaw_of_the_source_gives_a_warning()
    {
        var warnings = Enums.Value.Problems.Select(problem => $"{problem.Location.SourceTree?.FilePath} {problem.Id}");

        Assert.Equal(["EarlierWins LEX004", "EmptyRule LEX003", "Lazy LEX005"], warnings.Order());
    }

    [Theory]
    [InlineData("NestedComments", "/*", "*/")]
    [InlineData("NestedBrackets", "(", ")")]
    public void Brackets_nest_to_any_depth(string name, string open, string close)
    {
        string text = string.Concat(Enumerable.Repeat(open + " ", 5000)) + string.Concat(Enumerable.Repeat(" " + close, 5000));

        Assert.Equal(text.Length, Assert.Single(Enums.Value.Lex(name, text).Tokens).Length);
    }

    [Fact]
    public void Comments_that_are_never_closed_do_not_take_exponential_time()
    {
        string text = string.Concat(Enumerable.Repeat("/* ", 200));

        Assert.Equal(text.Length, Enums.Value.Lex("NestedComments", text).Tokens.Count);
    }

    [Fact]
    public void A_parser_grammar_stands_for_its_lexer()
    {
        var grammar = AntlrReader.Read(new("P.g4", "parser grammar P; options { tokenVocab = Base; } a: ID;"), Cases.Open);

        Assert.Equal(["Id", "Ws"], grammar.Rules.Select(rule => rule.Kind));
    }

    private static Case Named(string name) => Cases.All.Single(each => each.Name == name);
}
