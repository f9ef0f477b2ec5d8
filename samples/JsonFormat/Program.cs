using JsonFormat;
using Lexing;

const string Usage = "Usage: JsonFormat FILE\nChecks a JSON file and prints it indented, as UTF-8.";

if (args is ["-h" or "--help"])
{
    Console.WriteLine(Usage);
    return 0;
}

if (args is not [{ Length: > 0 } path])
{
    Console.Error.WriteLine(Usage);
    return 2;
}

try
{
    var text = JsonFile.Read(path);

    // A dry run first, so that a bad file prints its error and no half of a document.
    Formatter.Format(text, TextWriter.Null);
    using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16);
    Formatter.Format(text, output);
    return 0;
}
catch (Exception error) when (error is LexerException or InvalidDataException or IOException or UnauthorizedAccessException)
{
    return Fail(error is FileNotFoundException or DirectoryNotFoundException ? "There is no such file." : error.Message);
}
catch (OutOfMemoryException)
{
    return Fail("There is not enough memory for a file of this size.");
}

int Fail(string problem)
{
    Console.Error.WriteLine(string.Concat($"{path}: {problem}".Select(c => char.IsControl(c) ? '?' : c)));
    return 1;
}
