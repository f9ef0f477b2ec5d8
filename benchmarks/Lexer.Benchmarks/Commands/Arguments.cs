using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

/// <summary>The command line, from which each command takes the options that it knows.</summary>
internal sealed class Arguments(string[] arguments)
{
    private readonly List<string> _rest = [.. arguments];

    public string[] Rest => [.. _rest];

    public Workload[] TakeWorkloads() => TakeSome("--workloads", Workload.All, workload => workload.Name);

    public Workload[] TakeWorkloads(Workload fallback) => _rest.Contains("--workloads") ? TakeWorkloads() : [fallback];

    /// <summary>Leaves out, with a warning, the runners whose tools are missing.</summary>
    public Runner[] TakeRunners(IReadOnlyList<Runner> all)
    {
        var chosen = TakeSome("--runners", all, runner => runner.Key);
        foreach (var (key, tool) in chosen.SelectMany(runner => runner.MissingTools.Select(tool => (runner.Key, tool))).Distinct())
        {
            Console.Error.WriteLine($"warning: {key} is left out: {tool.HowToInstall}");
        }

        Runner[] ready = [.. chosen.Where(runner => !runner.MissingTools.Any())];
        return ready.Length > 0 ? ready : throw new BenchmarkException("No runner is left.");
    }

    public int TakeCount(string option, int fallback) => Take(option) switch
    {
        null => fallback,
        var text when int.TryParse(text, out var count) && count > 0 => count,
        var text => throw new BenchmarkException($"{option} needs a number above 0, not '{text}'."),
    };

    public void RejectRest()
    {
        if (_rest.Count > 0)
        {
            throw new BenchmarkException($"Unexpected argument '{_rest[0]}'. See --help.");
        }
    }

    private T[] TakeSome<T>(string option, IReadOnlyList<T> all, Func<T, string> nameOf)
    {
        string[] known = [.. all.Select(nameOf).Distinct()];
        var names = Take(option)?.Split(',') ?? known;
        return names.Except(known).FirstOrDefault() is { } unknown
            ? throw new BenchmarkException($"{option} has no '{unknown}'. Choose from {string.Join(',', known)}.")
            : [.. all.Where(item => names.Contains(nameOf(item)))];
    }

    public string? Take(string option)
    {
        var index = _rest.IndexOf(option);
        if (index < 0)
        {
            return null;
        }

        var value = _rest.ElementAtOrDefault(index + 1) ?? throw new BenchmarkException($"{option} needs a value.");
        _rest.RemoveRange(index, 2);
        return value;
    }
}
