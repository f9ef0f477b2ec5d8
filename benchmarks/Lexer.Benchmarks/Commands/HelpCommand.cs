using Lexing.Benchmarks.Measuring;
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
              checkpoints      Peeking, going back, taking turns and Line on a copy, against MoveNext; on c by default.
              edit             A keystroke in a 100,000-line document, against lexing all of it.
              files            4 KB inputs, against one long input.
              hostile          Inputs that make longest match quadratic, at two sizes.
              samples          The C#, JavaScript and Python samples on real files, and Roslyn's lexer.
              short            100-character inputs, against one long input.
              startup          A new process that lexes 1 KB, against an empty program.
              stream           A generated log through Open(Stream): memory, and speed against a span.
              unicode          Cyrillic and CJK words, against ASCII ones.

            Options:
              --workloads A,B  Some of {string.Join(',', Workload.All.Select(workload => workload.Name))}
              --runners A,B    Some of {string.Join(',', Runner.All.Select(runner => runner.Key).Distinct())}
              --rounds N       Rounds to measure ({Rounds.Default} by default)
              --chart FILE     Draw the race's geometric means as an SVG bar chart
              --csharp FOLDER  The C# files for samples (this repository's src by default)
              --megabytes N    The size of the log for stream ({StreamCommand.DefaultMegabytes} by default)
            """);
        return 0;
    }
}
