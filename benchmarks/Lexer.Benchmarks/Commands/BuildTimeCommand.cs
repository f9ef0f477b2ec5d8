using System.Diagnostics;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;
using Microsoft.CodeAnalysis;

namespace Lexing.Benchmarks.Commands;

internal static class BuildTimeCommand
{
    private const int Keywords = 5000;
    private const int PatternKeywords = 2000;
    private const int FewKeywords = 30;
    private const int WordsInText = 100_000;

    public static int Run(Arguments arguments)
    {
        var rounds = arguments.TakeCount("--rounds", 3);
        arguments.RejectRest();
        var c = Workload.C.GrammarSource;
        var random = new Random(1);
        string[] words = [.. Enumerable.Range(0, 2 * Keywords).Select(_ => RandomWord(random)).Distinct().Take(Keywords)];

        Console.WriteLine("| Case | Generator, ms | Analyzer, ms | Compiler, ms | Allocated, MB | Peak, MB | Diagnostics |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --- |");
        Report("C grammar, first run", c, 1);
        Report("C grammar, warm", c, 7 * rounds);
        Report("`[xy]*x[xy]{32}`", OneRule("[xy]*x[xy]{32}"), rounds);
        Report(@"`\p{L}{1,256}`", OneRule(@"\p{L}{1,256}"), rounds);
        Report("groups nested 10,000 deep", OneRule(new string('(', 10_000) + "a" + new string(')', 10_000)), rounds);
        var large = Report("5,000 keywords as literals", KeywordLexer(words, AsLiteral), rounds);
        Report(@"2,000 keywords as patterns, like `if\b`", KeywordLexer(words[..PatternKeywords], AsPattern), rounds);
        ReportBuilder(7 * rounds);
        ReportCancellation(words);

        var small = Build.Run(KeywordLexer(words[..FewKeywords], AsLiteral));
        var middling = Build.Run(KeywordLexer(words[..PatternKeywords], AsLiteral));
        Func<int>[] lexers = [Counter(small, words[..FewKeywords]), Counter(middling, words[..PatternKeywords]), Counter(large, words)];
        double[][] times = [.. Enumerable.Range(0, 60).Select(_ => lexers.Select(Time).ToArray())];
        Console.WriteLine($"\nAs multiples of the speed with {FewKeywords} keywords, each on a random text of its own keywords:");
        Console.WriteLine($"{PatternKeywords:N0} keywords: {Quartiles.Of(times[30..].Select(round => round[0] / round[1]))}");
        Console.WriteLine($"{Keywords:N0} keywords: {Quartiles.Of(times[30..].Select(round => round[0] / round[2]))}");
        return 0;
    }

    private static string RandomWord(Random random) => new(random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", random.Next(3, 11)));

    private static Build Report(string name, string source, int rounds)
    {
        var runs = Enumerable.Range(0, rounds).Select(_ => BuildAndCompile(source));
        var (build, compiler) = runs.MinBy(run => run.Build.Generator + run.Build.Analyzer + run.Compiler);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"| {name} | {build.Generator.TotalMilliseconds:F0} | {build.Analyzer.TotalMilliseconds:F0} "
            + $"| {compiler.TotalMilliseconds:F0} | {build.Allocated >> 20} | {process.PeakWorkingSet64 >> 20} "
            + $"| {string.Join(", ", build.Diagnostics)} |");
        return build;
    }

    private static (Build Build, TimeSpan Compiler) BuildAndCompile(string source)
    {
        var build = Build.Run(source);
        var clock = Stopwatch.StartNew();
        build.Emit(OutputKind.DynamicallyLinkedLibrary);
        return (build, clock.Elapsed);
    }

    private static void ReportCancellation(string[] words)
    {
        Console.WriteLine("\n| Longest wait after a cancellation | Generator, ms | Analyzer, ms | `GetWarnings`, ms |");
        Console.WriteLine("| --- | --: | --: | --: |");
        ReportCancellation("5,000 keywords as plain patterns", words);
        ReportCancellation(@"2,000 keywords as patterns, like `if\b`", [.. words[..PatternKeywords].Select(word => word + @"\b")]);
        ReportCancellation("5,000 keywords in one pattern", [string.Join('|', words)]);
        ReportCancellation("10 patterns with too large an automaton", [.. words[..10].Select(word => word + "[xy]*x[xy]{32}")]);
        ReportCancellation("5 patterns that backtrack exponentially", [.. words[..5].Select(word => word + @"(a+)+\1b")]);
    }

    private static void ReportCancellation(string name, string[] patterns)
    {
        var members = patterns.Select((pattern, index) => $"[TokenPattern(@\"{pattern}\")] K{index},");
        string source = $"enum Kind {{ {string.Concat(members)} }}";
        var builder = new GrammarBuilder<int>();
        foreach (var (index, pattern) in patterns.Index())
            builder.Pattern(index, pattern);

        double generator = Cancellation.LongestWait(() => Build.Parse(source), (input, token) => Build.Generate(input, token));
        double analyzer = Cancellation.LongestWait(() => Build.Parse(source), (input, token) => Build.Analyze(input, token));
        double warnings = Cancellation.LongestWait(() => builder.Build(), (grammar, token) => grammar.GetWarnings(token));
        Console.WriteLine($"| {name} | {generator:F0} | {analyzer:F0} | {warnings:F0} |");
    }

    private static void ReportBuilder(int rounds)
    {
        var builder = BuiltLexer.Builder(Workload.C.Rules);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Pass build = () => default(Checksum).Add(builder.Build().Lex("int") is var lexer && lexer.MoveNext() ? lexer.Kind : -1, 0, 0);
        build();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        var milliseconds = Quartiles.Of(Rounds.WarmUpAndTime(rounds, build)[0].Select(time => time / 1000));
        Console.WriteLine("\n| Built at run time | `Build()` and one token, ms | Allocated, MB |");
        Console.WriteLine("| --- | --: | --: |");
        Console.WriteLine($"| C grammar, warm | {milliseconds.Median:F1} | {allocated / 1048576.0:F1} |");
    }

    private static string OneRule(string pattern) => $$"""enum Hostile { [TokenPattern(@"{{pattern}}")] Rule }""";

    private static string AsLiteral(string word) => $"TokenLiteral(\"{word}\")";

    private static string AsPattern(string word) => $"TokenPattern(@\"{word}\\b\")";

    private static string KeywordLexer(string[] words, Func<string, string> attributeOf) => $$"""
        enum Word
        {
            [TokenPattern(" +", Skip = true)] Space,
            {{string.Join('\n', words.Select(word => $"[{attributeOf(word)}] Keyword_{word},"))}}
            [TokenPattern("[a-z]+")] Name,
        }

        public static class Counter
        {
            public static int Keywords(string text)
            {
                int count = 0;
                for (var lexer = new WordLexer(text); lexer.MoveNext();)
                    count += lexer.Kind == Word.Name ? 0 : 1;
                return count;
            }
        }
        """;

    private static Func<int> Counter(Build build, string[] words)
    {
        var text = string.Join(' ', new Random(2).GetItems(words, WordsInText));
        var count = build.Load().GetType("Counter")!.GetMethod("Keywords")!.CreateDelegate<Func<string, int>>();
        return () => count(text) == WordsInText ? text.Length : throw new BenchmarkException("A keyword was lexed as a name.");
    }

    /// <summary>Nanoseconds for each character.</summary>
    private static double Time(Func<int> lex)
    {
        var clock = Stopwatch.StartNew();
        var characters = lex();
        return clock.Elapsed.TotalNanoseconds / characters;
    }
}
