using System.Diagnostics;
using System.Text;

namespace Lexing.IntegrationTests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Error);

internal static class Command
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    /// <summary>Runs a sample in a culture that writes 1,5 for 1.5.</summary>
    public static Task<Outcome> Sample(string name, string folder, params string[] arguments) => Run(SampleStart(name, folder, arguments));

    public static ProcessStartInfo SampleStart(string name, string folder, params string[] arguments)
    {
        var start = StartInfo(folder, "dotnet", [Path.Combine(AppContext.BaseDirectory, name + ".dll"), .. arguments]);
        start.Environment["LC_ALL"] = "de_DE.UTF-8";
        return start;
    }

    /// <summary>Runs a tool that must succeed, and returns its output.</summary>
    public static async Task<string> Tool(string folder, string program, params string[] arguments)
    {
        var start = StartInfo(folder, program, arguments);

        // A build node that outlives the command would hold its pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        var outcome = await Run(start);
        Assert.True(outcome.ExitCode == 0, $"{program} {string.Join(' ', arguments)}\n{outcome.Output}{outcome.Error}");
        return outcome.Output;
    }

    private static ProcessStartInfo StartInfo(string folder, string program, string[] arguments) => new(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
    };

    public static async Task<Outcome> Run(ProcessStartInfo start, byte[]? input = null)
    {
        start.RedirectStandardInput = input is not null;

        // Under a git hook these would point every git command at the checkout's own repository.
        foreach (var name in new[] { "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE" })
        {
            start.Environment.Remove(name);
        }

        using var process = Process.Start(start)!;
        using var timeout = new CancellationTokenSource(Patience);
        using var kill = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        var reading = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (input is not null)
        {
            await using var pipe = process.StandardInput.BaseStream;
            await pipe.WriteAsync(input);
        }

        var streams = await reading;
        await process.WaitForExitAsync();
        return new(process.ExitCode, streams[0].ReplaceLineEndings("\n"), streams[1].ReplaceLineEndings("\n"));
    }
}
