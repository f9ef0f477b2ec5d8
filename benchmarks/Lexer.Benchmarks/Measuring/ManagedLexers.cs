using BenchmarkDotNet.Attributes;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Measuring;

/// <summary>The runners as BenchmarkDotNet sees them. One operation is a pass over the whole text.</summary>
public class ManagedLexers
{
    private Pass _pass = null!;

    public static IEnumerable<string> WorkloadNames => ChosenWorkloads.Select(workload => workload.Name);

    public static IEnumerable<string> RunnerKeys => ChosenRunners.Select(runner => runner.Key);

    [ParamsSource(nameof(WorkloadNames))]
    public string Workload { get; set; } = "";

    [ParamsSource(nameof(RunnerKeys))]
    public string Runner { get; set; } = "";

    internal static Workload[] ChosenWorkloads { get; set; } = [];

    internal static Runner[] ChosenRunners { get; set; } = [];

    [GlobalSetup]
    public void Load()
    {
        var workload = ChosenWorkloads.Single(chosen => chosen.Name == Workload);
        var lexer = ChosenRunners.Single(chosen => chosen.Key == Runner).Build(workload);
        var files = workload.ReadFiles();
        WarmUp.Run(lexer, files);
        _pass = lexer(string.Concat(files));
    }

    [Benchmark]
    public ulong Lex() => _pass().Hash;
}
