namespace Lexing.Tests.Analysis;

/// <summary>The checks follow what a pattern means with <c>Longest</c> or <c>CodePoints</c>.</summary>
public class OptionTests
{
    [Theory]
    [InlineData("=|==", "")]
    [InlineData(@"[0-9]+|[0-9]*\.[0-9]+", "")]
    [InlineData(@"(\w+\s?)+;", "")]
    [InlineData(@"/\*.*?\*/", "LEX028")]
    [InlineData("a{,3}", "LEX027")]
    [InlineData("(?i)τελος", "LEX030")]
    public void With_Longest(string pattern, string ids) =>
        Assert.Equal(ids, Ids(new GrammarBuilder<int>().Pattern(0, pattern, longest: true)));

    [Theory]
    [InlineData(".", "")]
    [InlineData("[a😀]😀+", "")]
    [InlineData(@"[😀-🙏]\u{1F600}+\u{FACE}\p{XID_Start}", "")]
    [InlineData(@"a|ab|\u{1F600}", "LEX005")]
    [InlineData(@"/\*😀?.*?\*/", "LEX028")]
    [InlineData("[a-z&&[^aeiou]]😀", "LEX027")]
    [InlineData(@"(?<q>.)(\w+\s?)+\k<q>", "LEX006")]
    public void With_CodePoints(string pattern, string ids) =>
        Assert.Equal(ids, Ids(new GrammarBuilder<int> { CodePoints = true }.Pattern(0, pattern)));

    [Theory]
    [InlineData(@"\x{1F600}", @"Write '\u{1F600}' for '\x{1F600}'.")]
    [InlineData(@"\u{1F600}[😀-🙏]\h", @"for '\h'.")]
    [InlineData(@"\p{ID_Start}", @"Write '\p{XID_Start}' for '\p{ID_Start}'.")]
    [InlineData("😀++", "Most tokens need only '😀+'.")]
    public void Advice_does_not_ask_for_CodePoints_twice(string pattern, string advice)
    {
        var error = Assert.Throws<GrammarException>(() => new GrammarBuilder<int> { CodePoints = true }.Pattern(0, pattern).Build());

        Assert.EndsWith(advice, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void An_option_that_refuses_a_POSIX_class_says_what_to_write(bool longest, bool codePoints)
    {
        var rules = new GrammarBuilder<int> { CodePoints = codePoints }.Pattern(0, "[[:alpha:]]+", longest: longest);

        Assert.EndsWith(
            "Write '[a-zA-Z]' for '[[:alpha:]]'.", Assert.Throws<GrammarException>(() => rules.Build()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_example_has_whole_code_points() => Assert.Contains(
        "does not match \"😀\"",
        Assert.Single(new GrammarBuilder<int> { CodePoints = true }.Pattern(0, @"\u{1F600}a{,3}").Build().Warnings).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("é")]
    [InlineData("straße")]
    [InlineData("𐐀")]
    public void A_literal_that_ignores_case_is_on_the_automaton(string text) =>
        Assert.Empty(new GrammarBuilder<int>().Literal(0, text, ignoreCase: true).Build().Notes);

    private static string Ids(GrammarBuilder<int> rules) => string.Join(' ', rules.Build().Warnings.Select(warning => warning.Id));
}
