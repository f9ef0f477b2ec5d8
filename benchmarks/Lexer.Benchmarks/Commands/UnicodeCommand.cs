using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class UnicodeCommand
{
    public static int Run(Arguments arguments)
    {
        var rounds = arguments.TakeCount("--rounds", Rounds.Default);
        arguments.RejectRest();
        var ascii = string.Concat(Workload.C.ReadFiles());
        string[] texts = [ascii, Respell(ascii, letter => 'А' + letter - 'A'), Respell(ascii, letter => '一' + (349 * (letter - 'A')))];
        if (texts.Select(text => Utf16Loop<ProseLexer, Prose>.Load(text)()).Distinct().Count() > 1
            || texts.Select(text => Utf8Loop<ProseUtf8Lexer, Prose>.Load(text)().Tokens).Distinct().Count() > 1)
        {
            throw new BenchmarkException("The tokens differ from one script to another.");
        }

        Console.WriteLine("| Input | ASCII, M chars/s | Cyrillic against ASCII | CJK against ASCII |");
        Console.WriteLine("| --- | --: | --: | --: |");
        Report("UTF-16", Utf16Loop<ProseLexer, Prose>.Load);
        Report("UTF-8", Utf8Loop<ProseUtf8Lexer, Prose>.Load);
        Console.WriteLine("\nNames are `[\\p{L}_]\\w*`. The text is the C workload's, with each letter in the other script.");
        return 0;

        void Report(string input, Loader lexer)
        {
            var times = Rounds.WarmUpAndTime(rounds, [.. texts.Select(text => lexer(text))]);
            Console.WriteLine($"| {input} | {ascii.Length / Quartiles.Of(times[0]).Median:F0} "
                + $"| {Quartiles.OfRatios(times[0], times[1])} | {Quartiles.OfRatios(times[0], times[2])} |");
        }
    }

    private static string Respell(string text, Func<char, int> respell) =>
        new([.. text.Select(each => char.IsAsciiLetter(each) ? (char)respell(each) : each)]);
}
