using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class HelpCommand
{
    public static int Run()
    {
        Console.WriteLine($"""
            Usage: dotnet run -c Release --project benchmarks/Lexer.Benchmarks -- [command] [options]

            Commands:
              (none)           Race the lexers and print a Markdown table of ratios to re2c.
              bdn              Run BenchmarkDotNet on the managed runners; it gets any other options.
              build-time       Time the generator and the analyzer on large and hostile grammars.

            Options:
              --workloads A,B  Some of {string.Join(',', Workload.All.Select(workload => workload.Name))}
              --runners A,B    Some of {string.Join(',', Runner.All.Select(runner => runner.Key).Distinct())}
              --rounds N       Rounds of the race ({RaceCommand.DefaultRounds} by default)
            """);
        return 0;
    }
}
