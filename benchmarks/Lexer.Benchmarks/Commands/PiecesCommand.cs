using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

/// <summary>Pieces of a text, each with a new lexer, against the same pieces joined.</summary>
internal static class PiecesCommand
{
    public static int RunShort(Arguments arguments) => Run(arguments, shortest: 90, longest: 110);

    public static int RunFiles(Arguments arguments) => Run(arguments, shortest: 4000, longest: 4500);

    private static int Run(Arguments arguments, int shortest, int longest)
    {
        var workloads = arguments.TakeWorkloads();
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();

        Console.WriteLine("| Workload | Inputs | Mean length | ns an input | M chars/s | Joined, M chars/s | Speed against joined |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: |");
        foreach (var workload in workloads)
        {
            string[] pieces = [.. Cut(workload, shortest, longest)];
            var joined = string.Concat(pieces);
            var lexer = workload.AutoEngine;
            var times = Rounds.WarmUpAndTime(rounds, lexer.MoveNextOverEach(pieces), lexer.MoveNext(joined));
            var apart = Quartiles.Of(times[0]).Median;
            var together = Quartiles.Of(times[1]).Median;
            Console.WriteLine($"| {workload.Name} | {pieces.Length:N0} | {joined.Length / pieces.Length} "
                + $"| {1000 * apart / pieces.Length:F0} | {joined.Length / apart:F0} | {joined.Length / together:F0} "
                + $"| {Quartiles.OfRatios(times[1], times[0])} |");
        }

        Console.WriteLine($"\n{Machine.Description}");
        return 0;
    }

    private static IEnumerable<string> Cut(Workload workload, int shortest, int longest)
    {
        var text = string.Concat(workload.ReadFiles());
        var start = 0;
        foreach (var end in workload.DefaultModeStarts(text).Where(place => place - start >= shortest))
        {
            if (end - start <= longest)
            {
                yield return text[start..end];
            }

            start = end;
        }
    }
}
