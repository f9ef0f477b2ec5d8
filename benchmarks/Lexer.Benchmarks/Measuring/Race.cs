using System.Diagnostics;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Measuring;

/// <summary>Gives every runner a turn in each round, so that a noisy machine slows them all alike.</summary>
internal static class Race
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(15);

    public static RaceResult Run(Workload workload, Runner[] runners, int rounds)
    {
        var files = workload.ReadFiles();
        var text = string.Concat(files);
        Loader[] lexers = [.. runners.Select(runner => runner.Build(workload))];
        Pass[] passes = [.. lexers.Select(lexer => lexer(text))];
        var checksum = AgreedChecksum(workload, runners, passes);

        foreach (var lexer in lexers.Where((_, index) => runners[index].IsManaged))
        {
            WarmUp.Run(lexer, files);
        }

        Lane[] lanes = [.. runners.Select(runner => new Lane(runner, new double[rounds]))];
        for (var round = 0; round < rounds; round++)
        {
            for (var turn = 0; turn < lanes.Length; turn++)
            {
                var index = (round + turn) % lanes.Length;
                lanes[index].Speeds[round] = text.Length / FastestPass(runners[index], passes[index], checksum).TotalMicroseconds;
            }
        }

        return new RaceResult(workload, text.Length, checksum, lanes);
    }

    private static Checksum AgreedChecksum(Workload workload, Runner[] runners, Pass[] passes)
    {
        var groups = runners.Zip(passes).ToLookup(pair => pair.Second(), pair => pair.First.Name);
        return groups.Count == 1
            ? groups.Single().Key
            : throw new BenchmarkException($"The runners find different tokens in workload {workload.Name}:"
                + string.Concat(groups.Select(group => $"\n  {group.Key}: {string.Join("; ", group)}")));
    }

    private static TimeSpan FastestPass(Runner runner, Pass pass, Checksum expected)
    {
        var fastest = TimeSpan.MaxValue;
        var turnStart = Stopwatch.GetTimestamp();
        do
        {
            var start = Stopwatch.GetTimestamp();
            var checksum = pass();
            var time = Stopwatch.GetElapsedTime(start);
            if (checksum != expected)
            {
                throw new BenchmarkException($"{runner.Name} first gave {expected}, and later {checksum}.");
            }

            fastest = time < fastest ? time : fastest;
        }
        while (Stopwatch.GetElapsedTime(turnStart) < Turn);
        return fastest;
    }
}
