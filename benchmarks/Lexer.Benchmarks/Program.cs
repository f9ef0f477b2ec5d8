using Lexing.Benchmarks;
using Lexing.Benchmarks.Commands;

try
{
    return args switch
    {
        ["--help" or "-h"] => HelpCommand.Run(),
        ["bdn", .. var rest] => BenchmarkDotNetCommand.Run(new Arguments(rest)),
        ["build-time", .. var rest] => BuildTimeCommand.Run(new Arguments(rest)),
        _ => RaceCommand.Run(new Arguments(args)),
    };
}
catch (BenchmarkException error)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
