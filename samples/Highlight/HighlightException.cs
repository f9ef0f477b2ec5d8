using Lexing;

namespace Highlight;

/// <summary>Something that the user can mend, said in one line.</summary>
internal sealed class HighlightException(string message) : Exception(message)
{
    /// <summary>Reads a file, and puts its name before whatever goes wrong.</summary>
    public static T About<T>(string path, Func<T> read)
    {
        try
        {
            return path.Length > 0 ? read() : throw new HighlightException("The name of a file is empty.");
        }
        catch (GrammarException error)
        {
            string others = error.Errors.Count > 1 ? $" This is the first of {error.Errors.Count} errors." : "";
            throw new HighlightException($"{error.Errors[0]}{others}");
        }
        catch (Exception error) when (error is LexerException or InvalidDataException or IOException or UnauthorizedAccessException)
        {
            string problem = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "There is no such file.",
                UnauthorizedAccessException when Directory.Exists(path) => "This is a folder, not a file.",
                _ => error.Message,
            };
            throw new HighlightException($"{path}: {problem}");
        }
    }
}
