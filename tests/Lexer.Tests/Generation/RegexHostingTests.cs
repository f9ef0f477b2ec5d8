using Lexing.Generator.Hosting;
using Lexing.Tests.Harness;

namespace Lexing.Tests.Generation;

public class RegexHostingTests
{
    private const string Source = """
        public enum Kind { [TokenPattern(@"(\w)\1")] Twice, [TokenPattern("(?x) [a-z] # one", Options = RegexOptions.IgnoreCase)] Once }

        public static class Program
        {
            public static string Run() => string.Join(" ", KindLexer.Tokenize("aaBcc").ConvertAll(token => token.Kind));
        }
        """;

    [Fact]
    public void The_regex_generator_is_found_beside_the_references() => AssertLexes(new(Source), generatedRegexes: true);

    [Fact]
    public void The_regex_generator_is_found_through_the_build_property() =>
        AssertLexes(new(Source, regexGeneratorPath: GeneratorRun.RegexGeneratorPath), generatedRegexes: true);

    [Fact]
    public void A_missing_regex_generator_gives_a_warning_and_a_working_lexer()
    {
        var run = new GeneratorRun(Source, ["LEX100"], Path.Combine(AppContext.BaseDirectory, "Missing.dll"));

        Assert.Contains("Missing.dll", run.Diagnostics[0].ToString(), StringComparison.Ordinal);
        AssertLexes(run, generatedRegexes: false);
    }

    [Fact]
    public void An_assembly_without_the_regex_generator_gives_a_warning_and_a_working_lexer() =>
        AssertLexes(new(Source, ["LEX100"], typeof(Assert).Assembly.Location), generatedRegexes: false);

    [Fact]
    public void A_label_that_ends_a_block_gets_a_statement() =>
        Assert.Equal("{\n    End:;\n//}\n}\n    Next:\n//}\n    pos++;", RegexRepairs.Apply("{\n    End:\n//}\n}\n    Next:\n//}\n    pos++;"));

    private static void AssertLexes(GeneratorRun run, bool generatedRegexes)
    {
        var assembly = run.Load();

        Assert.Equal("Twice Once Twice", assembly.GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
        Assert.Equal(generatedRegexes ? 2 : 0, assembly.GetTypes().Count(type => type.BaseType == typeof(System.Text.RegularExpressions.RegexRunner)));
    }
}
