using Lexing.Benchmarks;
using Lexing.Benchmarks.Commands;

try
{
    return args switch
    {
        ["--help" or "-h"] => HelpCommand.Run(),
        ["bdn", .. var rest] => BenchmarkDotNetCommand.Run(new Arguments(rest)),
        ["build-time", .. var rest] => BuildTimeCommand.Run(new Arguments(rest)),
        ["checkpoints", .. var rest] => CheckpointsCommand.Run(new Arguments(rest)),
        ["edit", .. var rest] => EditCommand.Run(new Arguments(rest)),
        ["files", .. var rest] => PiecesCommand.RunFiles(new Arguments(rest)),
        ["hostile", .. var rest] => HostileCommand.Run(new Arguments(rest)),
        ["samples", .. var rest] => SamplesCommand.Run(new Arguments(rest)),
        ["short", .. var rest] => PiecesCommand.RunShort(new Arguments(rest)),
        ["startup", .. var rest] => StartupCommand.Run(new Arguments(rest)),
        ["stream", .. var rest] => StreamCommand.Run(new Arguments(rest)),
        ["unicode", .. var rest] => UnicodeCommand.Run(new Arguments(rest)),
        _ => RaceCommand.Run(new Arguments(args)),
    };
}
catch (BenchmarkException error)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
