using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Running;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Rivals;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Commands;

internal static class BenchmarkDotNetCommand
{
    public static int Run(Arguments arguments)
    {
        ManagedLexers.ChosenWorkloads = arguments.TakeWorkloads();
        var runners = Runner.All.Where(runner => runner.IsManaged && ManagedLexers.ChosenWorkloads.All(runner.Takes));
        ManagedLexers.ChosenRunners = arguments.TakeRunners([.. runners]);

        var config = DefaultConfig.Instance
            .AddDiagnoser(MemoryDiagnoser.Default)
            .WithArtifactsPath(Path.Combine(BuildCache.Root, "BenchmarkDotNet"));

        // In process, since a child process would rebuild the generator and would not know what was chosen.
        var summary = BenchmarkRunner.Run<ManagedLexers>(config, ["--inProcess", .. arguments.Rest]);
        return summary is { Reports.Length: > 0 } && summary.Reports.All(report => report.Success) ? 0 : 1;
    }
}
