namespace Lexing.Tool;

/// <summary>A command cannot go on, because of something about a file.</summary>
internal sealed class ToolException(string place, string reason) : Exception($"{place}: error: {reason}")
{
    /// <summary>Runs an operation on a file, and says in plain words why it failed.</summary>
    public static T About<T>(string path, Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ToolException(path, error switch
            {
                _ when Directory.Exists(path) => "This is a folder, not a file.",
                FileNotFoundException => "There is no such file.",
                DirectoryNotFoundException => "There is no such folder.",
                UnauthorizedAccessException => "Permission is denied.",
                _ => error.Message,
            });
        }
    }
}
