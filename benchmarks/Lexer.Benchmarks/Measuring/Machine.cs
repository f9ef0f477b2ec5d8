using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Lexing.Benchmarks.Measuring;

/// <summary>What a figure was measured on.</summary>
internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static string Description =>
        $"{Processor}, {Environment.ProcessorCount} cores, AVX-512 {(Avx512F.IsSupported ? "on" : "off")}; "
        + $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}.";

    private static string Processor
    {
        get
        {
            var lines = File.Exists(CpuInfo) ? File.ReadLines(CpuInfo) : [];
            var model = lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
            return model?.Split(':', 2)[1].Trim() ?? $"An {RuntimeInformation.ProcessArchitecture} processor";
        }
    }
}
