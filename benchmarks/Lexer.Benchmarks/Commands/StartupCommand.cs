using System.Diagnostics;
using System.Runtime.InteropServices;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Rivals;
using Lexing.Benchmarks.Workloads;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Benchmarks.Commands;

internal static class StartupCommand
{
    private const int Characters = 1024;

    public static int Run(Arguments arguments)
    {
        var workloads = arguments.TakeWorkloads();
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();
        var empty = Compile("empty", "static class Program { static int Main() => 0; }");
        string[] programs = [empty, .. workloads.Select(workload => Compile(workload.Name, Source(workload)))];

        // The first round only fills the file cache.
        double[][] times = [.. Enumerable.Range(0, rounds + 1).Select(_ => programs.Select(Milliseconds).ToArray()).ToArray()[1..]];
        Console.WriteLine($"An empty program takes {Quartiles.Of(times.Select(round => round[0]))} ms.\n");
        Console.WriteLine("| Workload | ms more | Against the empty program |");
        Console.WriteLine("| --- | --: | --: |");
        foreach (var (index, workload) in workloads.Index())
        {
            var more = Quartiles.Of(times.Select(round => round[index + 1] - round[0]));
            var ratio = Quartiles.Of(times.Select(round => round[index + 1] / round[0]));
            Console.WriteLine($"| {workload.Name} | {more} | {ratio} |");
        }

        return 0;
    }

    private static string Source(Workload workload)
    {
        // From the middle, since files begin with a licence that is a token or two.
        var whole = string.Concat(workload.ReadFiles());
        var tokens = workload.AutoEngine.Tokens(whole);
        var text = whole.Substring(tokens[tokens.Count / 2].Start, Characters);
        var literal = SymbolDisplay.FormatLiteral(text, quote: true);
        return $$"""
            {{workload.GrammarSource}}
            static class Program
            {
                static int Main()
                {
                    int count = 0;
                    for (var lexer = new {{workload.AutoEngine.Kinds.Name}}Lexer({{literal}}); lexer.MoveNext();)
                        count++;
                    return count == {{workload.AutoEngine.Tokens(text).Count}} ? 0 : 1;
                }
            }
            """;
    }

    private static string Compile(string name, string source)
    {
        var folder = Directory.CreateDirectory(Path.Combine(BuildCache.Root, $"startup-{name}")).FullName;
        var program = Path.Combine(folder, "Built.dll");
        var runtime = typeof(TokenPatternAttribute).Assembly.Location;
        File.WriteAllBytes(program, Build.Run(source).Emit(OutputKind.ConsoleApplication));
        File.Copy(runtime, Path.Combine(folder, Path.GetFileName(runtime)), overwrite: true);
        File.WriteAllText(
            Path.ChangeExtension(program, "runtimeconfig.json"),
            $$"""{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "{{Environment.Version}}" } } }""");
        return program;
    }

    private static double Milliseconds(string program)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"), [program]);
        process.WaitForExit();
        return process.ExitCode == 0
            ? Rounds.MicrosecondsSince(start) / 1000
            : throw new BenchmarkException($"{program} failed, or found the wrong number of tokens.");
    }
}
