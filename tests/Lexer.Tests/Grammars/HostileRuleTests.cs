namespace Lexing.Tests.Grammars;

public class HostileRuleTests
{
    [Fact]
    public void Too_many_rules_are_refused() =>
        AssertRefused(Many(20_001, (rules, index) => rules.Literal(index, $"k{index}")), "LEX200", "20000 rules");

    [Fact]
    public void Too_many_modes_are_refused() => AssertRefused(Modes(1001), "LEX200", "1000 modes");

    [Fact]
    public void Too_long_a_rule_is_refused() =>
        AssertRefused(new GrammarBuilder<int>().Literal(0, new('a', 1_000_001)), "LEX200", "1000000 characters");

    [Fact]
    public void Deep_nesting_is_refused() =>
        AssertRefused(
            new GrammarBuilder<int>().Pattern(0, new string('(', 100_000) + "a" + new string(')', 100_000)), "LEX001", "250 deep");

    [Fact]
    public void Fragments_that_double_are_refused() => AssertRefused(Doubling(40).Pattern(0, "(?&f40)"), "LEX001", "200000 characters");

    [Theory]
    [InlineData("a")]
    [InlineData("(?&f0)")]
    public void A_pattern_that_is_long_by_its_own_text_is_built_with_a_warning(string start)
    {
        var grammar = Doubling(0).Pattern(0, $"{start}(?#{new string('x', 900_000)})b").Build();

        Assert.Equal("0(ab)", grammar.Show("ab"));
        Assert.Equal("LEX026", Assert.Single(grammar.Warnings).Id);
    }

    [Fact]
    public void Many_uses_of_a_large_fragment_are_refused() =>
        AssertRefused(Enumerable.Range(0, 10_000).Aggregate(Doubling(13), (rules, index) => rules.Pattern(index, "(?&f13)")), "LEX200",
            "1000000 characters");

    [Fact]
    public void A_long_chain_of_fragments_is_refused() =>
        AssertRefused(
            Many(10_000, (rules, index) => rules.Fragment($"f{index}", $"(?&f{index + 1})")).Pattern(0, "(?&f0)"), "LEX001", "50 deep");

    [Fact]
    public void The_most_rules_are_built() =>
        Assert.Equal("19999(k19999) 7(k7)", Many(20_000, (rules, index) => rules.Literal(index, $"k{index}")).Build().Show("k19999k7"));

    [Fact]
    public void The_most_modes_are_built() => Assert.Equal(Enumerable.Range(0, 1001).Select(index => index % 1000),
        Modes(1000).Build().Tokenize(new string('a', 1001)).Select(token => token.Kind));

    [Fact]
    public void A_rule_whose_automaton_explodes_runs_on_its_regex()
    {
        var grammar = new GrammarBuilder<int>().Pattern(0, "[xy]*x[xy]{32}").Pattern(1, "[a-c]+").Build();

        Assert.Equal([("LEX015", 0)], grammar.Notes.Select(note => (note.Id, note.RuleIndex)));
        Assert.Equal([new(0, 0, 34), new(1, 34, 2)], grammar.Tokenize($"yx{new string('y', 32)}ab"));
    }

    [Fact]
    public void Finding_the_warnings_can_be_cancelled_and_tried_again()
    {
        var grammar = new GrammarBuilder<int>().Pattern(0, "a*").Build();

        Assert.Throws<OperationCanceledException>(() => grammar.GetWarnings(new CancellationToken(canceled: true)));
        Assert.Equal("LEX003", Assert.Single(grammar.GetWarnings(CancellationToken.None)).Id);
    }

    [Fact]
    public void Building_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            new GrammarBuilder<int>().Pattern(0, "a+").Build(new CancellationToken(canceled: true)));

    [Fact]
    public void A_message_shows_a_hundred_errors_and_no_control_characters()
    {
        var builder = new GrammarBuilder<string>().Patterns(Enumerable.Repeat(KeyValuePair.Create("\e[2J\n", "(\e"), 150));

        var error = Assert.Throws<GrammarException>(() => builder.Build());

        Assert.Equal((150, 101), (error.Errors.Count, error.Message.Split('\n').Length));
        Assert.DoesNotContain('\e', error.Message);
    }

    private static GrammarBuilder<int> Many(int count, Func<GrammarBuilder<int>, int, GrammarBuilder<int>> add) =>
        Enumerable.Range(0, count).Aggregate(new GrammarBuilder<int>(), add);

    private static GrammarBuilder<int> Modes(int count)
    {
        return Many(count, (rules, index) => rules.Literal(index, "a", mode: Name(index), switchTo: Name((index + 1) % count)));

        static string Name(int index) => index == 0 ? "Default" : $"M{index}";
    }

    private static GrammarBuilder<int> Doubling(int levels) =>
        Many(levels, (rules, index) => rules.Fragment($"f{index + 1}", $"(?&f{index})(?&f{index})")).Fragment("f0", "a");

    private static void AssertRefused(GrammarBuilder<int> builder, string id, string limit)
    {
        var error = Assert.Single(Seen.Errors(() => builder.Build()));

        Assert.Equal(id, error.Id);
        Assert.Contains(limit, error.Message, StringComparison.Ordinal);
    }
}
