using System.Diagnostics;
using System.Text;
using Lexing.Benchmarks.Measuring;
using Lexing.Benchmarks.Runners;
using Lexing.Benchmarks.Workloads;

namespace Lexing.Benchmarks.Commands;

internal static class StreamCommand
{
    public const int DefaultMegabytes = 5000;

    public static int Run(Arguments arguments)
    {
        var megabytes = arguments.TakeCount("--megabytes", DefaultMegabytes);
        arguments.RejectRest();
        var block = GeneratedLog.Block();
        var text = Encoding.UTF8.GetString(block);
        var lexer = new GeneratedLexer<LogTokenLexer, LogToken>();
        var span = lexer.MoveNext(text);
        var expected = span();
        WarmUp.Run(span, lexer.Stream(text));

        // The span takes its turn after every tenth block of the stream.
        var blocks = (int)Math.Ceiling(megabytes * 1e6 / block.Length);
        var ratios = new List<double>((blocks / 10) + 1);
        var streamTime = 0.0;
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        using var reader = LogTokenLexer.Open(new GeneratedLog(block, blocks));
        for (var index = 0; index < blocks; index++)
        {
            var start = Stopwatch.GetTimestamp();
            var found = ReadBlock(reader, expected.Tokens, (long)index * text.Length);
            var time = Rounds.MicrosecondsSince(start);
            streamTime += time;
            if (found != expected)
            {
                throw new BenchmarkException($"Block {index} of the stream gave {found}, and the span {expected}.");
            }

            if (index % 10 == 0)
            {
                start = Stopwatch.GetTimestamp();
                span();
                ratios.Add(Rounds.MicrosecondsSince(start) / time);
            }
        }

        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"""
            | Measure | Result |
            | --- | --: |
            | Bytes | {(long)blocks * block.Length:N0} |
            | Tokens | {blocks * expected.Tokens:N0} |
            | M chars/s | {(double)blocks * text.Length / streamTime:F0} |
            | Speed against the span's | {Quartiles.Of(ratios)} |
            | Bytes allocated | {allocated:N0} |
            | Peak of the process, MB | {process.PeakWorkingSet64 / 1e6:F0} |
            """);
        return 0;
    }

    private static Checksum ReadBlock(TokenReader<LogToken> reader, long tokens, long offset)
    {
        var checksum = default(Checksum);
        while (checksum.Tokens < tokens && reader.MoveNext())
        {
            checksum = checksum.Add((int)reader.Kind, (int)(reader.Start - offset), reader.Length);
        }

        return checksum;
    }
}
