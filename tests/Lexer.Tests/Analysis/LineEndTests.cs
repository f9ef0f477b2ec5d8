namespace Lexing.Tests.Analysis;

/// <summary>The warning is held against what the lexer really does with a line between two names.</summary>
public class LineEndTests
{
    [Theory]
    [InlineData(@"#[^\n]*\n", "#x\n", @"Write '[^\r\n]*' for '[^\n]*\n'.")]
    [InlineData(@"//.*?\r?\n", "//x\r\n", @"Write '[^\r\n]*' for '.*?\r?\n'.")]
    [InlineData(@"--.+(\n|$)", "--x\n", @"Write '[^\r\n]+' for '.+(\n|$)'.")]
    [InlineData(@"(#|;)[^\r\n]*[\r\n]*", ";x\n", @"Write '[^\r\n]*' for '[^\r\n]*[\r\n]*'.")]
    [InlineData(@"#.*\r\n", "#x\r\n", @"Write '[^\r\n]*' for '.*\r\n'.")]
    [InlineData(@"(?i)\bREM\b.*\n", "REM x\n", @"Write '[^\r\n]*' for '.*\n'.")]
    [InlineData(@"#(?!if\b).*\n", "#x\n", @"Write '[^\r\n]*' for '.*\n'.")]
    [InlineData(@"#.*\s*", "#x\n", @"as in #[^\r\n]*.")]
    [InlineData(@"\\\n|#.*\n", "#x\n", @"as in #[^\r\n]*.")]
    [InlineData(@"/\*[\s\S]*?\*/\n?", "/*x*/\n", @"as in #[^\r\n]*.")]
    [InlineData(@"\s+", "\n", @"such as [ \t]+.")]
    [InlineData(@"[\r\n]+", "\n\n", @"such as [ \t]+.")]
    public void A_skipped_rule_that_takes_the_line_end_is_reported(string pattern, string line, string advice)
    {
        var grammar = Rules().Pattern("Skipped", pattern, skip: true).Build();

        Assert.Equal("Name Name Newline", Kinds(grammar, $"a {line}b"));
        Assert.EndsWith(advice, Assert.Single(Warnings(grammar)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(@"#[^\r\n]*")]
    [InlineData(@"#.*(?=\n)")]
    [InlineData(@"(?m)^#.*\n")]
    [InlineData(@"\\\r?\n")]
    [InlineData(@"\\[ \t]*(#.*)?\n[ \t]*")]
    [InlineData(@"_\r?\n")]
    [InlineData(@"\n(?= *\.)")]
    [InlineData(@"/\*[\s\S]*?\*/")]
    [InlineData(@"/\*([^*]|\*+[^*/])*(\*+/)?")]
    public void Other_comments_and_joined_lines_are_left_alone(string pattern) =>
        Assert.Empty(Warnings(Rules().Pattern("Skipped", pattern, skip: true).Build()));

    [Theory]
    [InlineData(MatchPolicy.Longest, @"\r?\n", @"\s", " \n")]
    [InlineData(MatchPolicy.Longest, @"(#.*)?\r?\n", @"#.*\n", "#x\n")]
    [InlineData(MatchPolicy.First, @"[ \t]*\r?\n", @"\s+", " \n")]
    public void Nothing_is_reported_where_the_newline_rule_wins(MatchPolicy policy, string newline, string skipped, string line)
    {
        var rules = new GrammarBuilder<string> { Policy = policy }.Newline("Newline").Pattern("Name", "[a-z]+");
        var grammar = rules.Pattern("Newline", newline).Pattern("Skipped", skipped, skip: true).Build();

        Assert.Equal("Name Newline Name Newline", Kinds(grammar, $"a{line}b"));
        Assert.Empty(Warnings(grammar));
    }

    [Fact]
    public void Trivia_is_reported_but_a_token_that_counts_is_not()
    {
        var rules = Rules().Pattern("Comment", @"#.*\n");

        Assert.Empty(Warnings(rules.Build()));
        Assert.Single(Warnings(rules.Trivia("Comment").Build()));
    }

    [Fact]
    public void Only_a_mode_with_a_newline_rule_counts()
    {
        Assert.Empty(Warnings(Rules().Pattern("Skipped", @"#.*\n", skip: true, mode: "Other").Build()));
        Assert.Single(Warnings(Rules().Pattern("Skipped", @"#.*\n", skip: true, mode: "Other, Default").Build()));
        Assert.Empty(Warnings(new GrammarBuilder<string>().Pattern("Skipped", @"#.*\n", skip: true).Build()));
    }

    [Fact]
    public void The_message_names_both_rules_and_shows_a_line() => Assert.Equal(
        @"The rule Comment takes the line end of ""#a\n"", so a token on that line gets no Newline. Write '[^\r\n]*' for '[^\n]*\n'.",
        Assert.Single(Warnings(Rules().Pattern("Comment", @"#[^\n]*\n", skip: true).Build())));

    private static GrammarBuilder<string> Rules() =>
        new GrammarBuilder<string>().Newline("Newline").Pattern("Name", "[a-z]+").Pattern("Space", " ", skip: true);

    private static string Kinds(Grammar<string> grammar, string text) =>
        string.Join(' ', grammar.Tokenize(text).Select(token => token.Kind));

    private static IEnumerable<string> Warnings(Grammar<string> grammar) =>
        grammar.Warnings.Where(warning => warning.Id == "LEX024").Select(warning => warning.Message);
}
