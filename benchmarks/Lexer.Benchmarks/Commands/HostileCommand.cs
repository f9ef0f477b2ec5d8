using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class HostileCommand
{
    private const int Small = 100_000;
    private const int Factor = 10;

    public static int Run(Arguments arguments)
    {
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();

        Console.WriteLine($"| Input | {Small:N0} characters, ms | {Small * Factor:N0} characters, ms | Ratio |");
        Console.WriteLine("| --- | --: | --: | --: |");
        Report("`/* x ` repeated, in C", Workload.C.AutoEngine.MoveNext, "/* x ");
        Report("`xy` repeated, for `(?:xy)+z`", Utf16Loop<RepeatLexer, Repeat>.Load, "xy");
        Report(@"one word, searched for `\w+@\w+`", Utf16Loop<SearchLexer, Search>.Load, "a");
        Console.WriteLine($"\nLinear time gives a ratio of {Factor}, and quadratic time {Factor * Factor}.");
        return 0;

        void Report(string name, Loader lexer, string unit)
        {
            int[] lengths = [Small, Small * Factor];
            Pass[] passes = [.. lengths.Select(length => lexer(string.Concat(Enumerable.Repeat(unit, length / unit.Length))))];
            WarmUp.Run(passes[0]);
            var times = Rounds.Time(rounds, passes);
            Console.WriteLine($"| {name} | {Quartiles.Of(times[0]).Median / 1000:F2} | {Quartiles.Of(times[1]).Median / 1000:F2} "
                + $"| {Quartiles.OfRatios(times[1], times[0])} |");
        }
    }
}
