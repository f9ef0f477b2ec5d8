using Languages.Highlighting;
using Lexing;

namespace Highlight;

internal static class LanguageChoice
{
    private const int MaxInterpreterLine = 4096;

    private static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(1);

    public static IEnumerable<string> Names => Catalog.All.Select(language => language.Name).Order(StringComparer.Ordinal);

    public static Language Named(string name) =>
        Catalog.All.FirstOrDefault(language => language.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new HighlightException($"Unknown language '{name}'. The languages are {string.Join(", ", Names)}.");

    public static Language FromRules(string path, string? syntaxName) => HighlightException.About(path, () =>
    {
        var syntax = syntaxName switch
        {
            "jsyntaxpane" => RuleFileSyntax.JSyntaxPane,
            "properties" => RuleFileSyntax.JavaProperties,
            null when path.EndsWith(".properties", StringComparison.OrdinalIgnoreCase) => RuleFileSyntax.JavaProperties,
            _ => RuleFileSyntax.Rules,
        };
        var rules = RuleFile.Load(path, syntax);
        rules.MatchTimeout = MatchTimeout;
        return new RuleLanguage(path, rules)
        {
            CategoryOf = syntax == RuleFileSyntax.JSyntaxPane ? JSyntaxPaneCategory : RuleLanguage.CategoryByName,
        };
    });

    public static Language Detect(string? path, string text)
    {
        string? extension = Path.GetExtension(path)?.ToLowerInvariant();
        string? interpreter = InterpreterOf(text);
        return Catalog.All.FirstOrDefault(language => language.Extensions.Contains(extension))
            ?? Catalog.All.FirstOrDefault(language => language.Interpreters.Contains(interpreter))
            ?? throw new InvalidDataException("No extension or #! line tells the language. Give --language with a name from --list.");
    }

    private static Category JSyntaxPaneCategory(string kind) => kind.ToUpperInvariant() switch
    {
        "DELIMITER" => Category.Punctuation,
        "IDENTIFIER" => Category.Name,
        "REGEX" or "REGEX2" => Category.String,
        "TYPE" or "TYPE2" or "TYPE3" => Category.Keyword,
        _ => RuleLanguage.CategoryByName(kind),
    };

    /// <summary>Such as <c>python</c> for <c>#!/usr/bin/env -S TZ=UTC python3.13 -u</c>.</summary>
    private static string? InterpreterOf(string text)
    {
        if (!text.StartsWith("#!", StringComparison.Ordinal))
            return null;

        string firstLine = text[2..Math.Min(text.Length, MaxInterpreterLine)].Split('\r', '\n')[0];
        return firstLine.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word[0] != '-' && !word.Contains('='))
            .Select(word => Path.GetFileName(word).TrimEnd([.. "0123456789.-"]))
            .FirstOrDefault(program => program != "env");
    }
}
