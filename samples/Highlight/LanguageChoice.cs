using Languages.Highlighting;
using Lexing;

namespace Highlight;

internal static class LanguageChoice
{
    private static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(1);

    public static IEnumerable<string> Names => Catalog.All.Select(language => language.Name).Order(StringComparer.Ordinal);

    public static Language Named(string name) =>
        Catalog.All.FirstOrDefault(language => language.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new HighlightException($"Unknown language '{name}'. The languages are {string.Join(", ", Names)}.");

    public static Language FromRules(string path, string? syntax) => HighlightException.About(path, () =>
    {
        bool isProperties = syntax is null ? path.EndsWith(".properties", StringComparison.OrdinalIgnoreCase) : syntax == "properties";
        var rules = RuleFile.Load(path, isProperties ? RuleFileSyntax.JavaProperties : RuleFileSyntax.Rules);
        rules.MatchTimeout = MatchTimeout;
        return new RuleLanguage(path, rules);
    });

    public static Language Detect(string? path, string text)
    {
        string? extension = Path.GetExtension(path)?.ToLowerInvariant();
        return Catalog.All.FirstOrDefault(language => language.Extensions.Contains(extension))
            ?? (InterpreterOf(text) is { } interpreter ? Catalog.All.FirstOrDefault(language => language.Interpreters.Contains(interpreter)) : null)
            ?? throw new InvalidDataException("No extension or #! line tells the language. Give --language with a name from --list.");
    }

    /// <summary>Such as <c>python</c> for <c>#!/usr/bin/env -S TZ=UTC python3.13 -u</c>.</summary>
    private static string? InterpreterOf(string text) => !text.StartsWith("#!", StringComparison.Ordinal) ? null
        : new StringReader(text).ReadLine()![2..].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word[0] != '-' && !word.Contains('='))
            .Select(word => Path.GetFileName(word).TrimEnd([.. "0123456789.-"]))
            .FirstOrDefault(program => program != "env");
}
