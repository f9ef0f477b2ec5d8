using System.Text.RegularExpressions;
using Lexing.Core.Analysis;
using Lexing.Tests.Reference;
using static Lexing.Tests.Analysis.Analyzed;

namespace Lexing.Tests.Analysis;

public class FindingTests
{
    [Theory]
    [InlineData(1, "a)(b", "a«)»(b", null, "The rule A is invalid: Too many )'s.")]
    [InlineData(
        1, "+", "«+»", null, "The rule A is invalid: Quantifier '+' following nothing. To match the text \"+\", make it a literal.")]
    [InlineData(2, "", "«»", null, "The rule A can never match a character, so it yields no token. Make it consume text, or remove it.")]
    [InlineData(
        2, "^", "«^»", null, "The rule A can never match a character, so it yields no token. To match the text \"^\", make it a literal.")]
    [InlineData(
        2, "a*?", "«a*?»", null, "The rule A can never match a character, so it yields no token. Make it consume text, or remove it.")]
    [InlineData(3, @"\d*", @"\d«*»", @"\d+", "The rule A can match nothing, and an empty match yields no token. Use '+' for '*'.")]
    [InlineData(3, "a?b?", "«a?b?»", null,
        "The rule A can match nothing, and an empty match yields no token. Make it require at least one character.")]
    [InlineData(5, "=|==", "=|«==»", "==|=", "The alternative '==' of the rule A has no effect, because '=' is tried first: of \"==\" the rule matches only \"=\". Put the longer alternative first.")]
    [InlineData(5, @"\d+|\d+\.\d+", @"\d+|«\d+\.\d+»", @"\d+\.\d+|\d+", @"The alternative '\d+\.\d+' of the rule A has no effect, because '\d+' is tried first: of ""0.0"" the rule matches only ""0"". Put the longer alternative first.")]
    [InlineData(6, @"(\w+\s?)+(?<=;;)", @"«(\w+\s?)+»(?<=;;)", null, "The rule A runs on its regex, and this loop can backtrack exponentially, as on 40 times \"a\". Let it match each text in one way only, or make it atomic with (?>...).")]
    [InlineData(7, "[a🚀]", "[a«🚀»]", "(?:[a]|🚀)",
        "In the rule A, the class takes the two halves of '🚀' for separate characters. Move it out of the class, into a group.")]
    [InlineData(
        7, "🚀+", "«🚀»+", "(?:🚀)+", "In the rule A, the quantifier applies only to the second half of '🚀'. Put the character in a group.")]
    [InlineData(7, ".", "«.»", null, "The rule A takes one UTF-16 unit, so it cuts \"🚀\" in two. For text that no other rule matches, use TokenUnmatched. For a dot, make it a literal.")]
    [InlineData(
        8, "#.*", "#«.*»", @"#[^\r\n]*", @"The rule A ends in '.*', which takes the CR of a Windows line end. Use [^\r\n] for the dot.")]
    [InlineData(9, "if\b", "if«\b»", @"if\b", @"The rule A matches a backspace, which is what \b means in a regular C# string. For a word boundary, write \\b or use a verbatim string.")]
    [InlineData(10, "|=", "«|=»", null,
        "The rule A looks like an operator, but in a pattern a bar separates alternatives. To match the text \"|=\", make it a literal.")]
    [InlineData(15, @"(a)\1", @"(a)«\1»", null, "The rule A runs on its regex and not on the faster automaton, because it has a backreference. The tokens are the same. If it is hot, try to write it another way.")]
    public void A_finding_has_its_place_edit_and_message(int id, string pattern, string marked, string? edited, string message)
    {
        var finding = Assert.Single(Findings(Book(pattern)), each => (int)each.Kind == id);

        Assert.Equal(message, finding.Message);
        Assert.Equal(marked, pattern.Insert(finding.Span!.Value.End, "»").Insert(finding.Span.Value.Start, "«"));
        Assert.Equal(edited, finding.Edit?.ApplyTo(pattern));
    }

    [Theory]
    [InlineData("The rule B never wins against A: \"for\" lexes as A. Move it above A, or make it a literal.", "[a-z]+", "for")]
    [InlineData("The rule C never wins against A and B together: \"a\" lexes as A. Move it above A.", "[a-z]", "[0-9]", "[a-z0-9]")]
    public void A_rule_that_never_wins_names_its_rivals(string message, params string[] patterns)
    {
        var finding = Assert.Single(Mistakes(Grammar(patterns)));

        Assert.Equal((DiagnosticKind.NeverWins, message, "A"), (finding.Kind, finding.Message, finding.MoveAbove?.Name));
    }

    [Fact]
    public void Under_the_first_match_a_prefix_hides_a_rule() => Assert.Equal(
        "The rule B never wins against A: \"==\" starts with the A \"=\". Move it above A.",
        Assert.Single(Mistakes(Grammar("=", "==") with { Policy = MatchPolicy.First })).Message);

    [Fact]
    public void A_bad_option_has_no_place_in_the_pattern()
    {
        var finding = Assert.Single(Findings(Book("+", RegexOptions.RightToLeft)));

        Assert.Equal("The rule A is invalid: A lexer reads from left to right. Remove the RightToLeft option.", finding.Message);
        Assert.Null(finding.Span);
        Assert.Null(finding.Literal);
    }

    [Fact]
    public void A_pattern_that_crashes_the_parser_of_Regex_is_invalid() =>
        Assert.Equal(DiagnosticKind.InvalidPattern, Assert.Single(Findings(Book("a[^", RegexOptions.ECMAScript))).Kind);

    [Theory]
    [InlineData("Open", "(")]
    [InlineData("Power", "**")]
    [InlineData("Dot", ".")]
    [InlineData("Or", "||")]
    public void An_operator_is_offered_as_a_literal(string name, string pattern) =>
        Assert.Equal(pattern, Assert.Single(Mistakes(new(RuleSpec.Pattern(name, pattern)))).Literal);

    [Fact]
    public void The_edits_for_line_ends_give_the_tokens_that_were_meant()
    {
        var findings = Mistakes(Grammar("#.*", @"\r|\n|\r\n", "[a-z]+"));
        var mended = Grammar([.. findings.Select(finding => finding.Edit!.ApplyTo(finding.Rule.Pattern)), "[a-z]+"]);

        Assert.Equal([DiagnosticKind.TakesCarriageReturn, DiagnosticKind.CutOffAlternative], findings.Select(finding => finding.Kind));
        Assert.Equal(["#a", "\r", "b", "\r\n", "c"], new ReferenceLexer(mended).Lex("#a\rb\r\nc").Tokens.Select(token => token.Text));
        Assert.Empty(Mistakes(mended));
    }

    [Theory]
    [InlineData("for", "[a-z]+")]
    [InlineData("[a-z]+", "[a-z]+[0-9]?")]
    [InlineData("(?<=-)a", "a")]
    [InlineData("a(?!b)", "a")]
    [InlineData("^a", "a")]
    [InlineData(@"[0-9]+", @"\d+")]
    [InlineData("[kK]", "(?i)k")]
    [InlineData("==|=")]
    [InlineData("(=|==);")]
    [InlineData(@"(in|int)\b")]
    [InlineData(@"(?=\d)\d*")]
    [InlineData("(?>a+)+(?<=;;)")]
    [InlineData("(a+b)+(?<=;;)")]
    [InlineData(@"(\w+\s?)+;")]
    [InlineData("(?:🚀)+")]
    [InlineData(@"[\uD800-\uDBFF][\uDC00-\uDFFF]", ".")]
    [InlineData(@"[\uD800-\uDBFF\uDC00-\uDFFF]+")]
    [InlineData(@"[\uD83D\uD83E][\uDC00\uDE80]")]
    [InlineData("\"[^\"]*\"")]
    [InlineData(@"#.*\n")]
    [InlineData("(?s)#.*")]
    [InlineData(@"#\.*")]
    [InlineData(@"if\b", "[\b]")]
    [InlineData(@"\|", "[|]=", "<|>")]
    public void A_look_alike_is_not_reported(params string[] patterns) =>
        Assert.Empty(Mistakes(Grammar(patterns)).Select(finding => finding.Message));

    [Theory]
    [InlineData("(a|aa)+$", false)]
    [InlineData("(a|aa)+(?<=;;)", true)]
    public void A_NonBacktracking_rule_is_exponential_only_if_that_engine_refuses_it(string pattern, bool isReported) => Assert.Equal(
        isReported,
        Findings(Book(pattern, RegexOptions.NonBacktracking)).Exists(finding => finding.Kind == DiagnosticKind.ExponentialBacktracking));

    [Fact]
    public void A_literal_wins_from_below_a_pattern() =>
        Assert.Empty(Mistakes(new(RuleSpec.Pattern("Name", "[a-z.]+"), RuleSpec.Literal("For", "for"), RuleSpec.Literal("Dot", "."))));
}
