using System.Text.RegularExpressions;
using Lexing.Import.Flex;

namespace Lexing.Import;

/// <summary>Tells a grammar's format, and reads it with that format's reader.</summary>
public static partial class GrammarImporter
{
    /// <param name="file">The grammar.</param>
    /// <param name="syntax">Its format. The default is that of <see cref="FormatOf"/>.</param>
    /// <param name="open">Finds a file that the grammar imports or includes, by a path from the grammar's folder, or gives null.</param>
    /// <exception cref="ImportException">A grammar cannot be read.</exception>
    /// <exception cref="GrammarException">A rule file cannot be read.</exception>
    public static ImportedGrammar Read(SourceFile file, GrammarFormat? syntax = null, Func<string, SourceFile?>? open = null) =>
        (syntax ?? FormatOf(file)) switch
        {
            GrammarFormat.Antlr => AntlrReader.Read(file, open),
            GrammarFormat.Flex => FlexReader.Read(file),
            GrammarFormat.JFlex => JFlexReader.Read(file, open),
            var other => RuleFileReader.Read(file, other.OfRuleFile() ?? throw new ArgumentOutOfRangeException(nameof(syntax))),
        };

    /// <summary>The extension decides where it can. Both flex and JFlex use <c>.flex</c> and <c>.lex</c>, so there the text does.</summary>
    public static GrammarFormat FormatOf(SourceFile file) => Path.GetExtension(file.Name).ToUpperInvariant() switch
    {
        ".G4" => GrammarFormat.Antlr,
        ".JFLEX" or ".JLEX" => GrammarFormat.JFlex,
        ".RULES" => GrammarFormat.Rules,
        ".PROPERTIES" => GrammarFormat.Properties,
        ".L" or ".LL" or ".LPP" or ".LEX" or ".FLEX" => FlexOrJFlex(file.Text),

        // A rule file can have neither of these lines.
        _ when SectionMark().IsMatch(file.Text) => FlexOrJFlex(file.Text),
        _ when AntlrHeader().IsMatch(file.Text) => GrammarFormat.Antlr,
        _ => GrammarFormat.Rules,
    };

    /// <summary>Null for a format that is no rule file.</summary>
    public static RuleFileSyntax? OfRuleFile(this GrammarFormat syntax) => syntax switch
    {
        GrammarFormat.Rules => RuleFileSyntax.Rules,
        GrammarFormat.Properties => RuleFileSyntax.JavaProperties,
        GrammarFormat.JSyntaxPane => RuleFileSyntax.JSyntaxPane,
        _ => null,
    };

    /// <summary>flex has definitions, rules and code, in that order. JFlex has code, definitions and rules.</summary>
    private static GrammarFormat FlexOrJFlex(string text)
    {
        string[] sections = SectionMark().Split(text, count: 3);
        if (sections.Length < 2 || FlexDirective().IsMatch(sections[0]))
            return GrammarFormat.Flex;
        bool hasRulesLast = sections.Length == 3 && (string.IsNullOrWhiteSpace(sections[1]) || JFlexMacro().IsMatch(sections[1]));
        return hasRulesLast || JFlexDirective().IsMatch(sections[1]) ? GrammarFormat.JFlex : GrammarFormat.Flex;
    }

    [GeneratedRegex("^%%.*", RegexOptions.Multiline)]
    private static partial Regex SectionMark();

    [GeneratedRegex(@"^[ \t]*((lexer|parser)[ \t]+)?grammar\s+\w+\s*;", RegexOptions.Multiline)]
    private static partial Regex AntlrHeader();

    [GeneratedRegex(@"^%(\{|top|option|[sx]\b)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex FlexDirective();

    [GeneratedRegex(
        @"^[ \t]*%(class|public|unicode|cup|x?states?|[sx]|type|int|standalone|line|char|column|function|ignorecase|caseless|include)\b",
        RegexOptions.Multiline)]
    private static partial Regex JFlexDirective();

    [GeneratedRegex(@"^\w+[ \t]*=", RegexOptions.Multiline)]
    private static partial Regex JFlexMacro();
}
