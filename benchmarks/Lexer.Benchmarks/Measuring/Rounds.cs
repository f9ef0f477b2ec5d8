using System.Diagnostics;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Measuring;

/// <summary>Gives every pass a turn in each round, so that a noisy machine slows them all alike.</summary>
internal static class Rounds
{
    public const int Default = 21;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(15);

    /// <summary>For each pass and round, the microseconds of the fastest run in its turn.</summary>
    public static double[][] Time(int rounds, params Pass[] passes)
    {
        Checksum[] checksums = [.. passes.Select(pass => pass())];
        double[][] times = [.. passes.Select(_ => new double[rounds])];
        for (var round = 0; round < rounds; round++)
        {
            for (var turn = 0; turn < passes.Length; turn++)
            {
                var index = (round + turn) % passes.Length;
                times[index][round] = Fastest(passes[index], checksums[index]);
            }
        }

        return times;
    }

    public static double[][] WarmUpAndTime(int rounds, params Pass[] passes)
    {
        WarmUp.Run(passes);
        return Time(rounds, passes);
    }

    public static double MicrosecondsSince(long timestamp) => (Stopwatch.GetTimestamp() - timestamp) * 1e6 / Stopwatch.Frequency;

    private static double Fastest(Pass pass, Checksum expected)
    {
        var fastest = double.MaxValue;
        var turnStart = Stopwatch.GetTimestamp();
        do
        {
            var start = Stopwatch.GetTimestamp();
            var checksum = pass();
            fastest = Math.Min(fastest, MicrosecondsSince(start));
            if (checksum != expected)
            {
                throw new BenchmarkException($"A lexer first gave {expected}, and later {checksum}.");
            }
        }
        while (Stopwatch.GetElapsedTime(turnStart) < Turn);
        return fastest;
    }
}
