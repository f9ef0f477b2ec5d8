using System.Diagnostics;
using System.Runtime;
using Lexing.Benchmarks.Runners;

namespace Lexing.Benchmarks.Measuring;

internal static class WarmUp
{
    // The runtime promotes a method 30 calls after a pause of 100 ms, which is ten times as long on one core.
    private const int QuietCalls = 50;
    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(Environment.ProcessorCount > 1 ? 350 : 3500);

    /// <summary>Lexes until the JIT falls quiet; file by file, so that even a slow lexer's outer loop is called often.</summary>
    public static void Run(Loader lexer, string[] files) => Run([.. files.Select(file => lexer(file))]);

    public static void Run(params Pass[] passes)
    {
        var quiet = Stopwatch.StartNew();
        var quietCalls = 0;
        var compiled = JitInfo.GetCompiledMethodCount();
        for (var next = 0; quietCalls < QuietCalls || quiet.Elapsed < QuietTime; next = (next + 1) % passes.Length)
        {
            passes[next]();
            quietCalls++;
            if (JitInfo.GetCompiledMethodCount() is var now && now != compiled)
            {
                (compiled, quietCalls) = (now, 0);
                quiet.Restart();
            }
        }
    }
}
