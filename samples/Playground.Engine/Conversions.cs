using Lexing.Import;
using Playground.Engine.Reports;

namespace Playground.Engine;

/// <summary>From another tool's grammar to a rule file, and from a rule file to C#, with the library of the <c>lexer</c> tool.</summary>
public static class Conversions
{
    public const string EnumName = "Syntax";

    /// <summary>Null if the text is not another tool's grammar.</summary>
    public static ImportReport? Import(string text)
    {
        // This name has no extension, so the text decides the format.
        var file = new SourceFile("grammar", text);
        var format = GrammarImporter.FormatOf(file);
        if (NameOf(format) is not { } name)
            return null;

        try
        {
            var grammar = RuleFileWriter.Fit(GrammarImporter.Read(file, format));
            string rules = RuleFileWriter.Write(grammar);
            return Limits.Rules.Holds(rules)
                ? new(name, rules, grammar.AllUntranslated.Count(), Error: null)
                : Refuse($"Its rules would pass the editor's {Limits.Rules}. Use the lexer tool.", line: 1, column: 1);
        }
        catch (ImportException error)
        {
            return Refuse(error.Reason, error.Place.Line, error.Place.Column);
        }

        ImportReport Refuse(string reason, int line, int column)
        {
            var error = new Problem(Severity.Error, $"This {name} grammar cannot be imported. {reason}", line, column, Length: 1);
            return new(name, Rules: null, UntranslatedCount: 0, error);
        }
    }

    /// <param name="rules">A rule file that has no errors.</param>
    public static Reply<string> ToEnum(string rules)
    {
        try
        {
            return new(EnumWriter.Write(GrammarImporter.Read(new("rules", rules), GrammarFormat.Rules), EnumName));
        }
        catch (ImportException error)
        {
            return new(null, error.Reason);
        }
    }

    private static string? NameOf(GrammarFormat format) => format switch
    {
        GrammarFormat.Antlr => "ANTLR",
        GrammarFormat.Flex => "flex",
        GrammarFormat.JFlex => "JFlex",
        _ => null,
    };
}
