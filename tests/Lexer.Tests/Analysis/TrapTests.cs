using System.Text.RegularExpressions;
using Lexing.Core.Analysis;
using static Lexing.Tests.Analysis.Analyzed;

namespace Lexing.Tests.Analysis;

/// <summary>Patterns that are sound in .NET's syntax, and still lex other texts than their authors expect.</summary>
public class TrapTests
{
    /// <summary>The last two columns are a text, and the token that should start it.</summary>
    [Theory]
    [InlineData(5, @"[0-9]+|[0-9]*\.[0-9]+", @"[0-9]*\.[0-9]+|[0-9]+", "1.5", "1.5")]
    [InlineData(5, "if|[a-z]+", "[a-z]+|if", "iffy", "iffy")]
    [InlineData(5, "[a-z]+|[a-z]?'[^']*'", "[a-z]?'[^']*'|[a-z]+", "r'x'", "r'x'")]
    [InlineData(5, "a|ab|abc", "abc|ab|a", "abc", "abc")]
    [InlineData(28, @"/\*.*?\*/", @"/\*[\s\S]*?\*/", "/*\n*/", "/*\n*/")]
    [InlineData(28, @"/\*.*\*/", @"/\*[\s\S]*?\*/", "/*\n*/ /**/", "/*\n*/")]
    [InlineData(28, "<!--(.+?)-->", @"<!--([\s\S]+?)-->", "<!--\n-->", "<!--\n-->")]
    [InlineData(28, "r?'''.*?'''", @"r?'''[\s\S]*?'''", "'''\n'''", "'''\n'''")]
    [InlineData(28, @"\(\*(.|\n)*\*\)", @"\(\*(.|\n)*?\*\)", "(**) (**)", "(**)")]
    [InlineData(29, "#.*$", "#.*(?m:$)", "#a\nb", "#a")]
    [InlineData(30, "(?i)τελος", "(?i)τελο[ςΣ]", "ΤΕΛΟΣ", "ΤΕΛΟΣ")]
    [InlineData(30, "(?i)ΤΕΛΟΣ", "(?i)ΤΕΛΟ[Σς]", "τελος", "τελος")]
    [InlineData(30, "(?i)[Α-Ω]+", "(?i)(?:[Α-Ω]|ς)+", "τελος", "τελος")]
    [InlineData(30, "(?i:straße)", "(?i:stra(?:ß|SS)e)", "STRASSE", "STRASSE")]
    [InlineData(30, @"(?i)s\u0131n", @"(?i)s[\u0131I]n", "SIN", "SIN")]
    public void The_fix_gives_the_token_that_was_meant(int id, string pattern, string corrected, string text, string token)
    {
        var warning = Assert.Single(Mistakes(Grammar(pattern)));

        Assert.Equal((id, corrected), ((int)warning.Kind, warning.Edit!.ApplyTo(pattern)));
        Assert.Empty(Mistakes(Grammar(corrected)));
        Assert.NotEqual(token, FirstToken(pattern, text));
        Assert.Equal(token, FirstToken(corrected, text));
        Assert.NotEqual(FirstToken(pattern, warning.Example!), FirstToken(corrected, warning.Example!));
    }

    [Theory]
    [InlineData(@"\d+|\d*\.\d+", @"The alternative '\d*\.\d+' of the rule A is partly cut off, because '\d+' is tried first: of ""0.0"" the rule matches only ""0"". Put the longer alternative first, or set Longest = true.")]
    [InlineData(@"/\*.*?\*/", @"The rule A does not match ""/*a\nb*/"", because a dot stops at a line end. Write '[\s\S]*?' for '.*?'.")]
    [InlineData(@"(?s)/\*.*\*/",
        @"The rule A takes ""/*a*/ b /*c*/"" as one token, because a greedy loop runs to the last closer. Write '.*?' for '.*'.")]
    [InlineData(@"^\d+", @"The rule A does not match ""00"" on a second line, because '^' is the start of the whole text. Leave it out, or write '(?m)^' for the start of a line, or '\A' for that of the text.")]
    [InlineData("(?i)τελος", "The rule A does not match \"ΤΕΛΟΣ\", because IgnoreCase does not take 'ς' for 'Σ'. Write '[ςΣ]' for 'ς'.")]
    [InlineData(@"(?<q>.)(\w+\s?)+\k<q>", "The rule A runs on its regex, and this loop can backtrack exponentially, as on \"-\" and then 40 times \"a\". Let it match each text in one way only, or make it atomic with (?>...).")]
    public void A_warning_has_an_example_and_a_fix(string pattern, string message) =>
        Assert.Equal(message, Assert.Single(Mistakes(Grammar(pattern))).Message);

    [Theory]
    [InlineData(@"(x)\1(a|aa)+\1")]
    [InlineData("(x)?(a|aa)+(?(1)y|z)")]
    public void Exponential_backtracking_is_found_behind_a_capture(string pattern) =>
        Assert.Equal(DiagnosticKind.ExponentialBacktracking, Assert.Single(Mistakes(Grammar(pattern))).Kind);

    [Theory]
    [InlineData(@"[0-9]*\.[0-9]+|[0-9]+")]
    [InlineData(@"[0-9]+|[0-9]*\.[0-9]+", @"[0-9]+\.[0-9]+")]
    [InlineData("[a-z]+|[a-c0-9]+")]
    [InlineData("(?m)^-|--")]
    [InlineData("'[^']*'|'[^\r\n]*")]
    [InlineData(@"//(\n|[\s\S]*?[^\\]\n)")]
    [InlineData("\".*?\"")]
    [InlineData(@"/\*[^\n]*?\*/")]
    [InlineData(@"/\*.*?\*/", @"/\*[^*]*\*/")]
    [InlineData(@"(?m)^\d+$")]
    [InlineData(@"^#![^\r\n]*")]
    [InlineData("^%PDF")]
    [InlineData(@"#.*\n", "#.*$")]
    [InlineData("(?i)a(?-i)τελος")]
    [InlineData("(?i)σοφια")]
    [InlineData("(?i)[α-ω]+")]
    [InlineData("(?i)(?:τελος|ΤΕΛΟΣ)")]
    [InlineData(@"(\()(?:\s|/\*[^*]*\*/)*[^)]+(?:\s|/\*[^*]*\*/)*[^)]*\1")]
    public void A_look_alike_is_not_reported(params string[] patterns) =>
        Assert.Empty(Mistakes(Grammar(patterns)).Select(finding => finding.Message));

    [Fact]
    public void A_block_with_its_own_delimiters_is_known_by_its_name()
    {
        Assert.Equal(["LEX028"], Ids(new GrammarBuilder<string>().Pattern("BlockComment", @"\{.*?\}")));
        Assert.Empty(Ids(new GrammarBuilder<string>().Pattern("MultilineCode", @"\{.*?\}")));
    }

    [Fact]
    public void A_literal_that_misses_a_case_needs_a_second_one()
    {
        var rules = new GrammarBuilder<string>().Literal("End", "τελος", ignoreCase: true);

        Assert.Equal(["LEX030"], Ids(rules));
        Assert.Empty(Ids(rules.Literal("End", "ΤΕΛΟΣ", ignoreCase: true)));
    }

    [Fact]
    public void A_mistake_in_a_fragment_is_reported_once_and_by_its_name()
    {
        var rules = new GrammarBuilder<string>().Fragment("sign", "=|==").Fragment("outer", "y(?&sign)");

        var warning = Assert.Single(rules.Pattern("A", "x(?&outer)").Pattern("B", "z(?&sign)").Build().Warnings);

        Assert.StartsWith(
            "The alternative '==' of the fragment sign (used by the rule A) has no", warning.Message, StringComparison.Ordinal);
        Assert.Equal((1, "(?&outer)".Length), (warning.Offset, warning.Length));
    }

    [Fact]
    public void Skipped_halves_of_a_pair_harm_nobody()
    {
        Assert.Empty(Ids(new GrammarBuilder<string>().Pattern("Rest", "(?s).", skip: true)));
        Assert.Equal(["LEX007"], Ids(new GrammarBuilder<string>().Pattern("Rest", "(?s).", skip: true, pop: true)));
    }

    [Theory]
    [InlineData(@"\s+", true, false)]
    [InlineData(@"\r?\n", false, true)]
    [InlineData(@"\r\n", true, true)]
    public void A_skipped_comment_may_take_a_CR_that_nobody_misses(string lineEnd, bool isSkipped, bool isReported) => Assert.Equal(
        isReported,
        Ids(new GrammarBuilder<string>().Pattern("Comment", "--.*", skip: true).Pattern("End", lineEnd, skip: isSkipped))
            .Contains("LEX008"));

    [Theory]
    [InlineData("Dot", true)]
    [InlineData("DECIMAL_POINT", true)]
    [InlineData("dotdot", true)]
    [InlineData("MemberAccess", true)]
    [InlineData("BmpCodePoint", false)]
    [InlineData("Endpoint", false)]
    [InlineData("Orange", false)]
    [InlineData("OutOfRange", false)]
    public void A_dot_is_an_operator_only_by_a_whole_word_of_its_name(string name, bool isReported) =>
        Assert.Equal(isReported, Ids(new GrammarBuilder<string>().Pattern(name, ".")).Contains("LEX010"));

    private static IEnumerable<string> Ids(GrammarBuilder<string> rules) => rules.Build().Warnings.Select(warning => warning.Id);

    private static string FirstToken(string pattern, string text) => Regex.Match(text, $@"\G(?:{pattern})").Value;
}
