using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Lexing.Tool;

/// <summary>The input, output and error of one run.</summary>
internal sealed record StandardStreams(Stream Input, TextWriter Output, TextWriter Error)
{
    /// <summary>What messages call the input.</summary>
    public const string InputName = "standard input";

    public static StandardStreams OfProcess()
    {
        var output = Console.IsOutputRedirected ? new StreamWriter(OpenRedirectedOutput(), new UTF8Encoding(), 1 << 16) : Console.Out;
        return new(Console.OpenStandardInput(), output, Console.Error);
    }

    /// <summary>Whether the error only says that the output's reader has left, as <c>head</c> does.</summary>
    public static bool IsClosedPipe(IOException error) => !OperatingSystem.IsWindows() && error.HResult == 32;

    /// <summary>The console's own stream ignores a closed pipe, so with endless input the tool would never stop.</summary>
    private static Stream OpenRedirectedOutput()
    {
        if (OperatingSystem.IsWindows())
            return Console.OpenStandardOutput();
        var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? Console.OpenStandardOutput() : stream;
    }
}
