using System.Globalization;
using Lexing.Tests.Harness;
using Microsoft.CodeAnalysis;

namespace Lexing.Tests.Generation;

public class InvalidPatternTests
{
    [Theory]
    [InlineData("""TokenPattern("(")""")]
    [InlineData("""TokenPattern("+")""")]
    [InlineData("""TokenPattern("a)(b")""")]
    [InlineData("""TokenPattern("[z-a]")""")]
    [InlineData("""TokenPattern("a{3,2}")""")]
    [InlineData("""TokenPattern(@"a\")""")]
    [InlineData("""TokenPattern(@"\q")""")]
    [InlineData("""TokenPattern(@"(a)\2")""")]
    [InlineData("""TokenPattern(@"\p{Nope}")""")]
    [InlineData("""TokenPattern("a", Options = RegexOptions.RightToLeft)""")]
    [InlineData("""TokenPattern("a", Options = (RegexOptions)0x4000)""")]
    public void A_bad_rule_gets_one_error_and_no_others_follow(string attribute)
    {
        var source = $$"""
            public enum Kind { [TokenPattern(@"\d+")] Number, [{{attribute}}] Bad, [TokenPattern(@"(\w)\1")] Twice }
            public static class Program { public static void Run() => KindLexer.Tokenize("12xx"); }
            """;

        var run = new GeneratorRun(source, ["LEX001"]);

        var error = run.Diagnostics[0];
        var start = source.IndexOf(attribute, StringComparison.Ordinal);
        Assert.Equal(DiagnosticSeverity.Error, error.Severity);
        Assert.InRange(error.Location.SourceSpan.Start, start, start + attribute.Length);
        Assert.InRange(error.Location.SourceSpan.End, start, start + attribute.Length);

        // A build without analyzers succeeds, and must not then lex as if the rule were absent.
        var failure = Assert.Throws<InvalidOperationException>(run.Load().GetType("Program")!.GetMethod("Run")!.CreateDelegate<Action>());
        Assert.StartsWith("The rule Bad is invalid. ", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_message_names_the_rule_and_the_cause()
    {
        var run = new GeneratorRun("""public enum Kind { [TokenPattern("a", Options = RegexOptions.RightToLeft)] Back }""", ["LEX001"]);

        Assert.Equal(
            "The rule Back is invalid: A lexer reads from left to right. Remove the RightToLeft option.",
            run.Diagnostics[0].GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_null_pattern_does_not_crash_the_generator() =>
        Assert.NotNull(new GeneratorRun("public enum Kind { [TokenPattern(null!)] Nothing }", ["LEX002"]).Load().GetType("KindLexer"));

    [Fact]
    public void The_lexer_exists_even_if_every_rule_is_bad()
    {
        var run = new GeneratorRun("""public enum Kind { [TokenPattern("(")] Open, [TokenPattern(")")] Close }""", ["LEX001", "LEX001"]);

        Assert.NotNull(run.Load().GetType("KindLexer"));
    }
}
