using System.Diagnostics;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class EditCommand
{
    private const int Lines = 100_000;
    private const int PlacesInRound = 100;
    private const string Typed = "total += 1;";

    public static int Run(Arguments arguments)
    {
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();
        var lines = string.Concat(Workload.C.ReadFiles()).Split('\n');
        var text = string.Join('\n', Enumerable.Range(0, Lines).Select(line => lines[line % lines.Length]));
        var document = CTokenLexer.CreateDocument(text);
        var lexAll = Workload.C.AutoEngine.MoveNext(text);
        var random = new Random(1);
        WarmUp.Run(lexAll, () =>
        {
            TypeAndErase(document, random.Next(text.Length));
            return default;
        });

        List<double[]> percents = [];
        List<double> wholeTimes = [];
        for (var round = 0; round < rounds; round++)
        {
            var whole = Rounds.Time(1, lexAll)[0][0];
            wholeTimes.Add(whole);
            for (var place = 0; place < PlacesInRound; place++)
            {
                percents.Add([.. TypeAndErase(document, random.Next(text.Length)).Select(time => 100 * time / whole)]);
            }
        }

        if (!document.SequenceEqual(CTokenLexer.Tokenize(text)))
        {
            throw new BenchmarkException("After the edits, the document's tokens differ from a fresh lex.");
        }

        var milliseconds = Quartiles.Of(wholeTimes).Median / 1000;
        Console.WriteLine($"{Lines:N0} lines of C, {text.Length:N0} characters, which MoveNext lexes in {milliseconds:F2} ms.");
        Console.WriteLine($"`{Typed}` is typed and erased at {percents.Count:N0} random places.\n");
        Console.WriteLine("| Keystroke, in % of lexing it all | Median | Mean | 99th percentile |");
        Console.WriteLine("| --- | --: | --: | --: |");
        Report("the first at a new place", percents.Select(place => place[0]));
        Report("each later one", percents.SelectMany(place => place[1..]));
        return 0;
    }

    /// <summary>The microseconds of each keystroke.</summary>
    private static double[] TypeAndErase(TokenDocument<CToken> document, int place)
    {
        var times = new double[2 * Typed.Length];
        for (var key = 0; key < times.Length; key++)
        {
            var start = Stopwatch.GetTimestamp();
            _ = key < Typed.Length ? document.Edit(place++, 0, Typed.AsSpan(key, 1)) : document.Edit(--place, 1, "");
            times[key] = Rounds.MicrosecondsSince(start);
        }

        return times;
    }

    private static void Report(string name, IEnumerable<double> percents)
    {
        double[] sorted = [.. percents.Order()];
        var percentile99 = sorted[(int)(sorted.Length * 0.99)];
        Console.WriteLine($"| {name} | {sorted[sorted.Length / 2]:F3} | {sorted.Average():F3} | {percentile99:F3} |");
    }
}
