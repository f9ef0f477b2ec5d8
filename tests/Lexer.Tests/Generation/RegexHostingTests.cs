using System.Text.RegularExpressions;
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

    [Fact]
    public void Compacted_regexes_match_as_before()
    {
        string[] shapes = [@"k\b", @"(?i)k(?!\d)", @"k(a|b)\1", @"k//.*$", @"k[ab]{2}\z", @"k(?:ab)*?b", "k[^\\w\\W]"];
        string[] tails = ["", "1", " ", "aa", "ab", "abb", "abab", "// x", "//\n"];
        string[] patterns = [.. Enumerable.Range(0, 24).SelectMany(index => shapes.Select(shape => shape.Replace("k", $"k{index}_")))];
        var run = new GeneratorRun($$"""
            public enum Kind { {{string.Concat(patterns.Select((pattern, index) => $"[TokenPattern(@\"{pattern}\")] K{index},"))}} }
            public static class Program { public static bool IsMatch(int kind, string text) => KindLexer.IsMatch((Kind)kind, text); }
            """, analyze: false);
        var isMatch = run.Load().GetType("Program")!.GetMethod("IsMatch")!.CreateDelegate<Func<int, string, bool>>();

        Assert.Contains(run.Files, file => file.Contains(": AnchoredRunner") && file.Contains("SharedRegex1.Get("));
        for (int kind = 0; kind < patterns.Length; kind++)
        {
            var regex = new Regex($@"\G(?:{patterns[kind]})");
            foreach (string text in tails.SelectMany(tail => new[] { $"k{kind / shapes.Length}_{tail}", $"xk{kind / shapes.Length}_{tail}" }))
                Assert.Equal(regex.Match(text).Length == text.Length, isMatch(kind, text));
        }
    }

    [Fact]
    public void A_cancellation_does_not_wait_for_work_that_cannot_be_interrupted()
    {
        using var editor = new CancellationTokenSource();
        var endOfWork = new TaskCompletionSource<bool>();

        Assert.Throws<OperationCanceledException>(() => Abandonable.Run(Work, editor.Token));
        endOfWork.SetResult(true);

        bool Work()
        {
            editor.Cancel();
            return endOfWork.Task.Wait(TimeSpan.FromMinutes(1));
        }
    }

    private static void AssertLexes(GeneratorRun run, bool generatedRegexes)
    {
        var assembly = run.Load();

        Assert.Equal("Twice Once Twice", assembly.GetType("Program")!.GetMethod("Run")!.Invoke(null, null));
        Assert.Equal(generatedRegexes ? 2 : 0, assembly.GetTypes().Count(type => type.BaseType == typeof(RegexRunner)));
    }
}
