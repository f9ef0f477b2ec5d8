using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

/// <summary>What it costs to use copies of a lexer, against plain <c>MoveNext</c> on the same text.</summary>
internal static class CheckpointsCommand
{
    private const int Period = 20_000;
    private const int Lexers = 8;

    // Where each copy counts its lines from the start of the text, the time is quadratic.
    private const int LineTextLength = 50_000;

    public static int Run(Arguments arguments)
    {
        var workloads = arguments.TakeWorkloads(fallback: Workload.C);
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();

        Console.WriteLine("| Workload | Lexer | Use | Plain, ns a token | ns a token lexed | Cost against plain |");
        Console.WriteLine("| --- | --- | --- | --: | --: | --: |");
        foreach (var workload in workloads)
        {
            var text = string.Concat(workload.ReadFiles());
            int[] starts = [.. workload.DefaultModeStarts(text)];
            Measure($"{workload.Name} | generated", workload.AutoEngine.Checkpoints, text, starts, rounds);
            Measure($"{workload.Name} | built", BuiltLexer.Checkpoints(workload.Rules), text, starts, rounds);
        }

        Console.WriteLine($"""

            Peeking lexes each token twice, so its cost for a token of the text is twice that shown.
            Going back restores a copy from {Period / 2:N0} tokens before, after every {Period:N0} new ones.
            The {Lexers} lexers each have a part of the text. `Line` is read in the first {LineTextLength:N0} characters.
            {Machine.Description}
            """);
        return 0;
    }

    private static void Measure(string lexer, ICheckpointLoops loops, string text, int[] starts, int rounds)
    {
        int[] cuts = [.. Enumerable.Range(0, Lexers).Select(part => starts[part * starts.Length / Lexers]), text.Length];
        string[] parts = [.. cuts.Zip(cuts[1..], (start, end) => text[start..end])];
        var opening = text[..starts.First(start => start >= LineTextLength)];

        Report("peeking by copy", loops.Plain(text), loops.Peek(text), tokens => 2 * tokens);
        Report("going far back", loops.Plain(text), loops.GoBack(text, Period), tokens => tokens + (tokens / Period * (Period / 2)));
        Report($"{Lexers} taking turns", loops.Plain(parts), loops.TakeTurns(parts), tokens => tokens);
        Report("`Line` on a copy", loops.Plain(opening), loops.LineOnCopy(opening), tokens => tokens);

        void Report(string use, Pass plain, Pass pass, Func<long, long> tokensLexed)
        {
            var expected = plain();
            if (pass() is var found && found != expected)
            {
                throw new BenchmarkException($"{lexer}: {use} gave {found}, and plain MoveNext {expected}.");
            }

            var times = Rounds.WarmUpAndTime(rounds, plain, pass);
            double[] plainCosts = [.. times[0].Select(time => 1000 * time / expected.Tokens)];
            double[] costs = [.. times[1].Select(time => 1000 * time / tokensLexed(expected.Tokens))];
            Console.WriteLine($"| {lexer} | {use} | {Quartiles.Of(plainCosts).Median:F1} | {Quartiles.Of(costs).Median:F1} "
                + $"| {Quartiles.OfRatios(costs, plainCosts)} |");
        }
    }
}
