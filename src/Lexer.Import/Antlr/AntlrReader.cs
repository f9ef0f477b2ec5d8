using Lexing.Import.Antlr;
using Lexing.Import.Patterns;

namespace Lexing.Import;

/// <summary>Imports the tokens of an ANTLR 4 grammar.</summary>
public static class AntlrReader
{
    private const int MaxFiles = 100;

    /// <summary>Reads a lexer grammar or a combined one. For a parser grammar, it reads the lexer that <c>tokenVocab</c> names.</summary>
    /// <param name="file">The grammar.</param>
    /// <param name="open">Gives a file that the grammar names, such as <c>Common.g4</c>, or null if there is none.</param>
    /// <exception cref="ImportException">The grammar is invalid, or a file that it names is missing.</exception>
    public static ImportedGrammar Read(SourceFile file, Func<string, SourceFile?>? open = null)
    {
        open ??= _ => null;
        var root = GrammarParser.Parse(file);
        if (root is { IsParserGrammar: true, Vocabulary: { } lexer })
            root = GrammarParser.Parse(Open(lexer, open));
        if (root.IsParserGrammar)
            throw new ImportException(root.Place, "A parser grammar defines no tokens. Import its lexer grammar.");

        CheckNames(root);
        AddImports(root, root, [Path.GetFileNameWithoutExtension(root.Place.File)], open);
        return Translator.Translate(root);
    }

    /// <summary>Imported rules come after the importer's, depth first. Of two rules with one name, the first is kept.</summary>
    private static void AddImports(GrammarSyntax root, GrammarSyntax importer, HashSet<string> seen, Func<string, SourceFile?> open)
    {
        foreach (var import in importer.Imports.Where(import => seen.Add(import.Name)))
        {
            if (seen.Count > MaxFiles)
                throw new ImportException(import.Place, $"A grammar may have at most {MaxFiles} files.");

            var imported = GrammarParser.Parse(Open(import, open), root);
            CheckNames(imported);
            root.LexerRules.AddRange([.. imported.LexerRules.ExceptBy(root.LexerRules.Select(rule => rule.Name), rule => rule.Name)]);
            root.ParserRules.AddRange([.. imported.ParserRules.ExceptBy(root.ParserRules.Select(rule => rule.Name), rule => rule.Name)]);
            root.Tokens.AddRange(imported.Tokens);
            root.Comments.AddRange(imported.Comments.SequenceEqual(root.Comments) ? [] : imported.Comments);
            root.Untranslated.AddRange(imported.Untranslated);
            AddImports(root, imported, seen, open);
        }
    }

    /// <summary>Only a plain name reaches <paramref name="open"/>, so a grammar cannot name a file in another folder.</summary>
    private static SourceFile Open(Reference grammar, Func<string, SourceFile?> open) =>
        (Names.Identifier(grammar.Name) == grammar.Name ? open(grammar.Name + ".g4") : null)
        ?? throw new ImportException(grammar.Place, $"The file {grammar.Name}.g4 is missing. Put it beside this one.");

    private static void CheckNames(GrammarSyntax grammar)
    {
        var places = new Dictionary<string, SourcePlace>();
        if (grammar.LexerRules.Find(rule => !places.TryAdd(rule.Name, rule.Place)) is { } again)
            throw new ImportException(again.Place, $"The rule {again.Name} is already defined at line {places[again.Name].Line}.");
    }
}
