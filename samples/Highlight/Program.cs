using System.CommandLine;
using Highlight;

var command = new HighlightCommand();

// A file's name may start with '@'.
var parsed = command.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors is [var mistake, ..])
    return Fail(2, $"{mistake.Message} See --help.");

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is HighlightException or IOException or UnauthorizedAccessException)
{
    return Fail(1, error.Message);
}
catch (OutOfMemoryException)
{
    return Fail(1, "There is not enough memory for a source of this size.");
}

static int Fail(int exitCode, string message)
{
    Console.Error.WriteLine($"Highlight: {Controls.Show(message.Replace("\n\t", " ", StringComparison.Ordinal))}");
    return exitCode;
}
