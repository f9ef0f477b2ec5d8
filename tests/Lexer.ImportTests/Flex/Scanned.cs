using Lexing.Import.Writing;

namespace Lexing.ImportTests.Flex;

internal static class Scanned
{
    /// <summary>The tokens that <c>lexer tokens</c> would print, as in <see cref="Lexed.Describe"/>.</summary>
    public static string Scan(this ImportedGrammar grammar, string text) => Lexed.Collect(tokens =>
    {
        using var reader = ImportedScanner.Build(grammar, TimeSpan.FromMinutes(1)).Open(new StringReader(text), options: null);
        while (reader.MoveNext())
            tokens.Add(new(reader.Kind, (int)reader.Start, reader.Length));
    }).Describe(text);

    public static SourceFile Fixture(string name) =>
        new(name, File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Flex", "Fixtures", name)));
}
