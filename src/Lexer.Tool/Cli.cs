using System.CommandLine;
using Lexing.Core;
using Lexing.Import;

namespace Lexing.Tool;

/// <summary>Parses the arguments, runs a command, and turns each failure into lines on standard error and an exit code.</summary>
internal static class Cli
{
    private const int Failed = 1, BadArguments = 2;
    private const int MaxErrorsShown = 100;

    public static int Run(string[] arguments, StandardStreams streams)
    {
        var root = new Command("lexer", "Turns grammars into C# lexers, and shows the tokens of a text.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new ImportCommand(streams),
            new TokensCommand(streams),
        };

        // A file's name may start with '@'.
        var parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
            return Fail(BadArguments, $"lexer: error: {MistakeIn(parsed)} See --help.");

        try
        {
            parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = streams.Output });
            streams.Output.Flush();
            return 0;
        }
        catch (IOException error) when (StandardStreams.IsClosedPipe(error))
        {
            return 0;
        }
        catch (GrammarException error)
        {
            var lines = error.Errors.Take(MaxErrorsShown).Select(each => Messages.Of(each, "error"));
            int hidden = error.Errors.Count - MaxErrorsShown;
            return Fail(Failed, hidden > 0 ? lines.Append($"There are {hidden} more errors.") : lines);
        }
        catch (Exception error) when (error is ImportException or ToolException)
        {
            return Fail(Failed, error.Message);
        }
        catch (IOException error)
        {
            return Fail(Failed, $"lexer: error: {error.Message}");
        }

        int Fail(int exitCode, params IEnumerable<string> lines)
        {
            foreach (string line in lines)
                streams.Error.WriteLine(Display.Escape(line));
            return exitCode;
        }
    }

    private static string MistakeIn(ParseResult parsed) =>
        parsed.CommandResult == parsed.RootCommandResult && parsed.UnmatchedTokens is [var word, ..]
            ? $"There is no command '{word}'."
            : parsed.Errors[0].Message.Replace("\n\t", " ", StringComparison.Ordinal).TrimEnd('.') + ".";
}
