using Lexing.Tests.Harness;
using Lexing.Tests.Reference;
using static Lexing.Tests.Reference.RuleSpec;

namespace Lexing.Tests.Generation;

/// <summary>The tokens are the same on either engine, so only these tests notice a rule that falls back to its regex.</summary>
public class PlacementTests
{
    private static readonly string[] Regular =
    [
        @"/\*[\s\S]*?\*/", "a{2,5}", "a{2,5}?b", "a|ab", "(?:ab|c)+d", @"(?<name>a)(b)+", @"\p{Lu}\P{L}", @"\w+\s\d", "[a-z-[aeiou]]",
        "(?i)select", "(?i)[a-z]+", "(?s)a.", "(?x) a + # many", @"\ba+\b", @"a\B", "^a", "(?m)^a", @"\Aa", @"a\z", "(?m)a$",
        "a(?=b)", @"a(?!\d)", "(?<=b)a", "(?<![a-z])a", @"(?<=\(|,)a", @"(?<!^|\s)a", "a(?=[ ]|$)", "a(?=(?:b))", "a(?=bc)",
        "a(?!b+c)", @"\w+(?=\s*\()", "'''(?:(?!''')[^#])*'''", "a$", @"a\Z", "(?i)\u00E9+", @"(?i)\p{Lu}", @"\p{IsGreek}",
    ];

    private static readonly string[] Irregular =
    [
        @"(a)\1", @"(?<q>a)\k<q>", "(?<=bc)a", "a(?=(?<next>b+))", "(?>a+)b", "(?:a*)*b", "(?:a|)+b", @"\Ga+",
    ];

    private static readonly Lazy<Dictionary<string, string>> Placements = new(() =>
    {
        string[] patterns = [.. Regular, .. Irregular];
        var run = new GeneratorRun(string.Concat(patterns.Select((pattern, index) =>
            EnumSource.Write(new(Pattern("Only", pattern)), $"Kind{index}", LexerEngine.Auto))), analyze: false);
        var files = patterns.Select((_, index) => run.LexerFile($"Kind{index}Lexer"));
        return patterns.Zip(files.Select(file => CompiledLexer.ReadPlacements(file).Single().Placement)).ToDictionary();
    });

    public static TheoryData<string> RegularPatterns => [.. Regular];

    public static TheoryData<string> IrregularPatterns => [.. Irregular];

    [Theory]
    [MemberData(nameof(RegularPatterns))]
    public void The_automaton_takes(string pattern) => Assert.Equal("automaton", Placements.Value[pattern]);

    [Theory]
    [MemberData(nameof(IrregularPatterns))]
    public void The_regex_keeps(string pattern) => Assert.Equal("regex", Placements.Value[pattern]);

    [Theory]
    [InlineData(LexerEngine.Auto, "automaton", "automaton")]
    [InlineData(LexerEngine.Regex, "in place", "regex")]
    public void Each_rule_is_placed_alone(LexerEngine engine, string plainText, string regular)
    {
        var grammar = new GrammarSpec(
            Literal("Word", "let"), Pattern("Word", "var"), Pattern("Word", "[a-z]+"), Pattern("Twice", @"(\d)\1"),
            Pattern("Huge", "[xy]*x[xy]{20}"));

        var file = new GeneratorRun(EnumSource.Write(grammar, "Kind", engine), analyze: false).LexerFile("KindLexer");

        Assert.Equal(
            [("Word", plainText), ("Word", plainText), ("Word", regular), ("Twice", "regex"), ("Huge", "regex")],
            CompiledLexer.ReadPlacements(file).Select(rule => (rule.Kind, rule.Placement)));
    }
}
