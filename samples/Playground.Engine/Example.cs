namespace Playground.Engine;

/// <summary>Rules and a text to start from, which are two files in <c>Examples</c>.</summary>
public sealed record Example(string Title, string RulesFile)
{
    public static IReadOnlyList<Example> All { get; } =
    [
        new("Calculator", "calculator.rules"),
        new("JSON", "json.rules"),
        new("Strings with modes", "strings.rules"),
        new("Indentation", "indentation.rules"),
        new("Searching a log", "log.rules"),
        new("Common mistakes", "mistakes.rules"),
        new("Import from ANTLR", "query.g4"),
        new("Import from flex", "settings.l"),
    ];

    public Draft Load() => new(Read(RulesFile), Read(Path.ChangeExtension(RulesFile, "txt")));

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Example).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
