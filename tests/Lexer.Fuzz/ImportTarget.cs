using System.Text;
using Lexing.Import;

namespace Lexing.Fuzz;

/// <summary>A grammar must be refused with a place, or else be written as harmless C# and as a rule file that builds.</summary>
internal static class ImportTarget
{
    public static void Run(byte[] input, GrammarFormat format)
    {
        var file = new SourceFile("grammar", Encoding.UTF8.GetString(input));
        GrammarImporter.FormatOf(file);
        try
        {
            var grammar = GrammarImporter.Read(file, format);
            string code = EnumWriter.Write(grammar, "Kind");
            GrammarTrial.Require(!code.Any(c => char.IsControl(c) && c != '\n'), "A control character in the enum.");
            RuleFile.Parse(RuleFileWriter.Write(grammar)).Build();
        }
        catch (ImportException error)
        {
            GrammarTrial.Require(error.Place is { Line: > 0, Column: > 0 }, $"A bad place in: {error.Message}");
        }
    }
}
