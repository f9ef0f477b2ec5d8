using System.Diagnostics;

namespace Lexing.Benchmarks;

/// <summary>An outside program, which comes in a Debian package, by default of the same name.</summary>
internal sealed class Tool(string name, string? package = null)
{
    public static readonly Tool Antlr = new("antlr4");
    public static readonly Tool Flex = new("flex");
    public static readonly Tool Gcc = new("gcc");
    public static readonly Tool Gxx = new("g++");
    public static readonly Tool Java = new("java", "default-jdk-headless");
    public static readonly Tool Javac = new("javac", "default-jdk-headless");
    public static readonly Tool JFlex = new("jflex");
    public static readonly Tool Re2c = new("re2c");

    private readonly string? _path = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, name))
        .FirstOrDefault(File.Exists);

    public bool IsInstalled => _path is not null;

    public string HowToInstall => $"{name} is not on the PATH; on Debian, run `apt-get install {package ?? name}`.";

    /// <summary>Changes when the tool is upgraded, and is far quicker to get than its version.</summary>
    public string Stamp =>
        $"{Executable} {File.GetLastWriteTimeUtc(File.ResolveLinkTarget(Executable, returnFinalTarget: true)?.FullName ?? Executable):O}";

    private string Executable => _path ?? throw new BenchmarkException(HowToInstall);

    /// <summary>Starts the tool with pipes for its input and output.</summary>
    public Process Start(params string[] arguments) =>
        Process.Start(new ProcessStartInfo(Executable, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;

    public string Run(string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(Executable, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new BenchmarkException($"`{name} {string.Join(' ', arguments)}` failed in {folder}:\n{output}{errors.Result}");
    }
}
