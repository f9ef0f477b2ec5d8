using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class ShortCommand
{
    private const int Shortest = 90;
    private const int Longest = 110;

    public static int Run(Arguments arguments)
    {
        var workloads = arguments.TakeWorkloads();
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();

        Console.WriteLine("| Workload | Inputs | Mean length | ns an input | Speed against the same inputs joined |");
        Console.WriteLine("| --- | --: | --: | --: | --: |");
        foreach (var workload in workloads)
        {
            var lexer = workload.AutoEngine;
            string[] slices = [.. Slices(lexer, string.Concat(workload.ReadFiles()))];
            var times = Rounds.WarmUpAndTime(rounds, lexer.MoveNextOverEach(slices), lexer.MoveNext(string.Concat(slices)));
            Console.WriteLine($"| {workload.Name} | {slices.Length:N0} | {slices.Average(slice => slice.Length):F0} "
                + $"| {1000 * Quartiles.Of(times[0]).Median / slices.Length:F0} | {Quartiles.OfRatios(times[1], times[0])} |");
        }

        return 0;
    }

    // Cut between tokens: the inside of a comment or a string would be a different kind of text.
    private static IEnumerable<string> Slices(GeneratedLexer lexer, string text)
    {
        var start = 0;
        foreach (var (_, end, _) in lexer.Tokens(text).Where(token => token.Start - start >= Shortest))
        {
            if (end - start <= Longest)
            {
                yield return text[start..end];
            }

            start = end;
        }
    }
}
