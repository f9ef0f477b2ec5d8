using System.Text;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Measuring;

internal static class Race
{
    public static RaceResult Run(Workload workload, Runner[] runners, int rounds)
    {
        var files = workload.ReadFiles();
        var text = string.Concat(files);
        Loader[] lexers = [.. runners.Select(runner => runner.Build(workload))];
        Pass[] passes = [.. lexers.Select(lexer => lexer(text))];
        var checksum = AgreedChecksum(workload, text, runners, passes);

        foreach (var lexer in lexers.Where((_, index) => runners[index].IsManaged))
        {
            WarmUp.Run(lexer, files);
        }

        var lanes = runners.Zip(
            Rounds.Time(rounds, passes), (runner, times) => new Lane(runner, [.. times.Select(time => text.Length / time)]));
        return new RaceResult(workload, text.Length, checksum, [.. lanes]);
    }

    private static Checksum AgreedChecksum(Workload workload, string text, Runner[] runners, Pass[] passes)
    {
        var tokens = workload.AutoEngine.Tokens(text);
        var agreed = Sum(tokens);
        var faults = string.Concat(runners.Zip(passes, (runner, pass) =>
        {
            var expected = runner.InBytes is { } yields ? Sum(InBytes(text, tokens.Where(token => yields(token.Kind)))) : agreed;
            return pass() is var found && found == expected ? "" : $"\n  {runner.Name}: {found}, not {expected}";
        }));
        return faults == ""
            ? agreed
            : throw new BenchmarkException($"In workload {workload.Name}, these runners find other tokens than MoveNext:{faults}");
    }

    private static Checksum Sum(IEnumerable<(int Kind, int Start, int Length)> tokens) =>
        tokens.Aggregate(default(Checksum), (checksum, token) => checksum.Add(token.Kind, token.Start, token.Length));

    private static IEnumerable<(int Kind, int Start, int Length)> InBytes(
        string text, IEnumerable<(int Kind, int Start, int Length)> tokens)
    {
        var (characters, bytes) = (0, 0);
        foreach (var (kind, start, length) in tokens)
        {
            bytes += Encoding.UTF8.GetByteCount(text.AsSpan(characters..start));
            characters = start;
            yield return (kind, bytes, Encoding.UTF8.GetByteCount(text.AsSpan(start, length)));
        }
    }
}
