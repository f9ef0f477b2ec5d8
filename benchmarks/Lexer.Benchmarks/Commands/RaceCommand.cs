using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Commands;

internal static class RaceCommand
{
    public static int Run(Arguments arguments)
    {
        var workloads = arguments.TakeWorkloads();
        var runners = arguments.TakeRunners(Runner.All);
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        var chart = arguments.Take("--chart");
        arguments.RejectRest();
        var hasBaseline = runners.Any(runner => runner.Key == Runner.BaselineKey);
        if (chart is not null && !hasBaseline)
        {
            throw new BenchmarkException($"--chart draws ratios to {Runner.BaselineKey}, which is not among the runners.");
        }

        if (chart is not null && !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(chart))))
        {
            throw new BenchmarkException($"--chart: the folder of {chart} does not exist.");
        }
#if DEBUG
        Console.Error.WriteLine("warning: this is a Debug build, so its times mean nothing. Use -c Release.");
#endif

        List<RaceResult> races = [];
        foreach (var workload in workloads.Where(workload => runners.Any(runner => runner.Takes(workload))))
        {
            races.Add(Race.Run(workload, [.. runners.Where(runner => runner.Takes(workload))], rounds));
            Console.WriteLine(RatioTable.Format(races[^1]));
        }

        if (hasBaseline)
        {
            Console.WriteLine(Standing.Table(races));
        }

        if (chart is not null)
        {
            File.WriteAllText(chart, Chart.Draw(races));
        }

        Console.WriteLine($"Medians of {rounds} interleaved rounds; the spread is the middle half of the rounds' ratios.");
        Console.WriteLine(Machine.Description);
        return 0;
    }
}
