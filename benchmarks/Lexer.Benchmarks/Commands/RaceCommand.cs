using System.Runtime.InteropServices;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Commands;

internal static class RaceCommand
{
    public const int DefaultRounds = 21;

    public static int Run(Arguments arguments)
    {
        var workloads = arguments.TakeWorkloads();
        var runners = arguments.TakeRunners(Runner.All);
        var rounds = arguments.TakeCount("--rounds", DefaultRounds);
        arguments.RejectRest();
#if DEBUG
        Console.Error.WriteLine("warning: this is a Debug build, so its times mean nothing. Use -c Release.");
#endif

        foreach (var workload in workloads)
        {
            Console.WriteLine(RatioTable.Format(Race.Run(workload, runners, rounds)));
        }

        Console.WriteLine($"Medians of {rounds} interleaved rounds; the spread is the middle half of the rounds' ratios.");
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores.");
        return 0;
    }
}
