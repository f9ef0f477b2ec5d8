using Lexing.CodeFixes;
using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Lexing.Tests.Diagnostics;

/// <summary>Where the source stays the same, the library checks that no fix is offered.</summary>
public class CodeFixTests
{
    [Theory]
    [InlineData("""@"\d{|LEX003:*|}" """, """@"\d+" """)]
    [InlineData(""" "\x23{|LEX008:.*|}" """, """ "\x23[^\\r\\n]*" """)]
    [InlineData("\"\"\"\n  (?x) \"\n    {|LEX008:.+|}\n  \"\"\"", "\"\"\"\n  (?x) \"\n    [^\\r\\n]+\n  \"\"\"")]
    [InlineData(""" @"''|{|LEX005:''""|}" """, """ @"''""|''" """)]
    [InlineData(""" "{|LEX009:\b|}if{|LEX009:\b|}" """, """ "\\bif\\b" """)]
    [InlineData(""" "{|LEX007:🚀|}+" """, """ "(?:🚀)+" """)]
    [InlineData(""" "a{|LEX027:{,3}|}{|LEX027:[:blank:]|}" """, """ "a{0,3}[ \\t]" """)]
    [InlineData("""@"/\*{|LEX028:.*?|}\*/" """, """@"/\*[\s\S]*?\*/" """)]
    [InlineData("""@"{|LEX001:\h|}\pL" """, """@"[\t\p{Zs}]\p{L}" """)]
    [InlineData("""{|LEX003:"a" + "*"|}""", """{|LEX003:"a" + "*"|}""")]
    public Task A_mended_pattern_keeps_its_style(string before, string after) =>
        Fix<PatternFix>($"[TokenPattern({before})] A", $"[TokenPattern({after})] A");

    [Fact]
    public Task Alternatives_that_are_fragments_move_as_they_were_written()
    {
        const string Fragments = """[TokenFragment("int", "[0-9]+"), TokenFragment("real", "[0-9]*[.][0-9]+")]""";
        return new EditorTest<PatternFix>(
            $$"""{{Fragments}} enum Kind { [TokenPattern("(?&int)|{|LEX005:(?&real)|}")] A }""",
            $$"""{{Fragments}} enum Kind { [TokenPattern("(?&real)|(?&int)")] A }""").RunAsync();
    }

    [Theory]
    [InlineData("""TokenPattern("{|LEX001:+|}", Skip = true)""", """TokenLiteral("+", Skip = true)""")]
    [InlineData(
        """global::Lexing.TokenPatternAttribute(pattern: @"{|LEX002:^|}")""", """global::Lexing.TokenLiteralAttribute(text: @"^")""")]
    [InlineData(
        """TokenPattern({|LEX001:"*" + "*"|}, Options = RegexOptions.IgnoreCase)""", """TokenLiteral("*" + "*", IgnoreCase = true)""")]
    [InlineData(
        """TokenPattern(@"{|LEX004:a\.b|}", Options = RegexOptions.Multiline, Skip = true)""", """TokenLiteral(@"a.b", Skip = true)""")]
    public Task A_literal_keeps_the_other_arguments(string before, string after) =>
        Fix<LiteralFix>($"""[TokenPattern("[a-z.]+")] Name, [{before}] A""", $"""[TokenPattern("[a-z.]+")] Name, [{after}] A""");

    [Theory]
    [InlineData("", "P", "Lexing.TokenLiteral")]
    [InlineData("global using L = Lexing.TokenLiteralAttribute;", "P", "L")]
    [InlineData("global using N = Lexing;", "N::TokenPattern", "N::TokenLiteral")]
    public Task Aliases_are_respected(string alias, string before, string after) => new EditorTest<LiteralFix>(
        $$"""enum Kind { [{{before}}("{|LEX001:+|}")] A, [{{before}}("{|LEX002:$|}")] B }""",
        $$"""enum Kind { [{{after}}("+")] A, [{{after}}("$")] B }""",
        "global using P = Lexing.TokenPatternAttribute;" + alias).RunAsync();

    [Theory]
    [InlineData("""[TokenPattern("{|LEX007:.|}")] Other""", "[TokenUnmatched] Other")]
    [InlineData("""[TokenPattern("{|LEX007:.|}", Options = RegexOptions.Singleline)] Other""", "[TokenUnmatched] Other")]
    [InlineData("""[TokenPattern("{|LEX007:.|}")] Other, [TokenUnmatched] Rest""", null)]
    public Task A_catch_all_becomes_the_only_unmatched_member(string before, string? after) =>
        Fix<UnmatchedFix>($"""[TokenLiteral("a")] A, {before}""", $"""[TokenLiteral("a")] A, {after ?? before}""");

    [Theory]
    [InlineData("")]
    [InlineData(",")]
    public Task A_member_moves_with_its_comments(string comma) => Fix<MoveUpFix>(
        $$"""

            // Any word.
            [TokenPattern("[a-z]+")] Name, // name

            /// <summary>A keyword.</summary>
            [TokenPattern("{|LEX004:if|}")] If = 7{{comma}} // if

        """,
        $$"""

            /// <summary>A keyword.</summary>
            [TokenPattern("if")] If = 7, // if

            // Any word.
            [TokenPattern("[a-z]+")] Name{{comma}} // name

        """);

    [Fact]
    public Task A_member_does_not_move_across_a_directive()
    {
        const string Members = "[TokenPattern(\"[a-z]+\")] Name,\n#if true\n[TokenPattern(\"{|LEX004:if|}\")] If,\n#endif\n";
        return Fix<MoveUpFix>(Members, Members);
    }

    [Fact]
    public async Task The_fixes_for_line_ends_give_the_tokens_that_were_meant()
    {
        const string Remark = @"#[^\r\n]*", Break = @"\r\n|\r|\n";

        await Fix<PatternFix>(Members("#{|LEX008:.*|}", @"\r|\n|{|LEX005:\r\n|}"), Members(Remark, Break));

        var grammar =
            new GrammarSpec(RuleSpec.Pattern("Remark", Remark), RuleSpec.Pattern("Break", Break), RuleSpec.Pattern("Word", "[a-z]+"));
        Assert.Equal(
            [("Remark", "#a"), ("Break", "\r"), ("Word", "b"), ("Break", "\r\n"), ("Word", "c")],
            Subject.Compile([grammar])[0].AssertAgrees("#a\rb\r\nc").Tokens.Select(token => (token.Kind, token.Text)));

        static string Members(string remark, string lineBreak) =>
            $"""[TokenPattern(@"{remark}")] Remark, [TokenPattern(@"{lineBreak}")] Break, [TokenPattern("[a-z]+")] Word""";
    }

    private static Task Fix<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() =>
        new EditorTest<TFix>($"enum Kind {{ {before} }}", $"enum Kind {{ {after} }}").RunAsync();
}
