using Languages;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Rivals;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

/// <summary>Three lexers of samples/Languages, with their callbacks, on real files one by one.</summary>
internal static class SamplesCommand
{
    public static int Run(Arguments arguments)
    {
        var folder = arguments.Take("--csharp") ?? Path.GetFullPath(Path.Combine(BuildCache.Root, "../../src"));
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();
        var csharp = Texts.CSharp(folder);
        var javaScript = Texts.JavaScript();
        var python = Texts.Python();
        (string Name, string[] Files, Func<string[], Pass> Load)[] rows =
        [
            ("C#", csharp, Utf16Loop<CSharpLexer, CSharp>.LoadEach),
            ("C#, Roslyn", csharp, RoslynRival.LoadEach),
            ("JavaScript", javaScript, Utf16Loop<JavaScriptLexer, JavaScript>.LoadEach),
            ("Python", python, Utf16Loop<PythonLexer, Python>.LoadEach),
        ];

        Pass[] passes = [.. rows.Select(row => row.Load(row.Files))];
        foreach (var pass in passes)
        {
            WarmUp.Run(pass);
        }

        var times = Rounds.Time(rounds, passes);
        Console.WriteLine("| Lexer | Files | Characters | M chars/s | Result |");
        Console.WriteLine("| --- | --: | --: | --: | --- |");
        foreach (var (index, (name, files, _)) in rows.Index())
        {
            var characters = files.Sum(file => file.Length);
            var speed = Quartiles.Of(times[index].Select(time => characters / time));
            Console.WriteLine($"| {name} | {files.Length:N0} | {characters:N0} | {speed} | {passes[index]()} |");
        }

        Console.WriteLine($"""

            C# runs at {Quartiles.OfRatios(times[1], times[0])} times the speed of Roslyn's lexer, on the files under {folder}.
            Roslyn does more: it makes an object for each token, with its value and its trivia.
            {Machine.Description}
            """);
        return 0;
    }
}
