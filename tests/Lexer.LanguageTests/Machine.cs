using System.Diagnostics;
using System.Reflection;

namespace Lexing.LanguageTests;

/// <summary>Where the texts to compare come from.</summary>
internal static class Machine
{
    public static string Checkout { get; } =
        typeof(Machine).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Checkout").Value!;

    public static IEnumerable<string> OutputOf(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        while (process.StandardOutput.ReadLine() is { } line)
            yield return line;
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} ended with code {process.ExitCode}.");
    }
}
