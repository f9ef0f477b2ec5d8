namespace Lexing.Benchmarks.Workloads;

internal static class LibstdcxxHeaders
{
    public static string[] Read()
    {
        // -M lists the path of every header that the compiler reads.
        var header = Tool.Gxx.Run(AppContext.BaseDirectory, "-x", "c++", "-M", "-include", "utility", "/dev/null")
            .Split([' ', '\n'])
            .FirstOrDefault(path => path.EndsWith("/bits/stl_pair.h", StringComparison.Ordinal));
        var bits = Path.GetDirectoryName(header) ?? throw new BenchmarkException("The installed g++ does not use libstdc++.");
        return [.. Directory.GetFiles(bits, "*.tcc").Concat(Directory.GetFiles(bits, "stl_*.h")).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
    }
}
