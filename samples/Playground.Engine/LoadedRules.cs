using System.Text.RegularExpressions;
using Lexing;
using Lexing.Core.Rules;
using Playground.Engine.Reports;

namespace Playground.Engine;

/// <summary>A rule file, built into a grammar.</summary>
public sealed partial class LoadedRules
{
    /// <summary>Stands in where the rules have no kind for unmatched text. No rule file can give a kind this name.</summary>
    private const string StandIn = "(unmatched)";

    private readonly Dictionary<string, int> _colours = [];

    /// <exception cref="GrammarException">The rules have errors.</exception>
    public LoadedRules(string text)
    {
        Text = text;
        var builder = RuleFile.Parse(text);
        builder.MatchTimeout = Limits.MatchTimeout;

        // The user's lexer would throw at the first unmatched text. Going on shows every such piece at once.
        if (!builder.Draft.Roles.HasUnmatched)
            builder.Unmatched(StandIn);
        UnmatchedKind = builder.Draft.Roles.Unmatched;
        Grammar = builder.Build();

        foreach (var rule in builder.Draft.Rules.Where(rule => !rule.Spec.Skip && !builder.Draft.Trivia.Contains(rule.Kind)))
            _colours.TryAdd(rule.Kind, _colours.Count);
        int[] lineStarts = [0, .. LineEnd().Matches(text).Select(end => end.Index + end.Length)];
        Sources = [.. builder.Draft.Rules.Select(rule => SourceOf(rule.Kind, rule.Origin!(0).Line, lineStarts))];
    }

    public string Text { get; }

    internal Grammar<string> Grammar { get; }

    internal RuleBook Book => Grammar.Rules.Book;

    /// <summary>By the index of the rule.</summary>
    internal TokenSource[] Sources { get; }

    internal string UnmatchedKind { get; }

    internal bool ThrowsOnUnmatched => UnmatchedKind == StandIn;

    public BuildReport Describe() => new([], [.. Sources.Take(Limits.ListedRules)], Sources.Length);

    /// <summary>The warnings, and why each rule that runs on its regex does so.</summary>
    public Problem[] Check()
    {
        var warnings = Grammar.Warnings.Select(warning => Problem.Of(Severity.Warning, warning));
        var notes = Grammar.Notes.Select(note => Problem.Of(Severity.Note, note));
        return [.. warnings.Concat(notes).Take(Limits.Problems)];
    }

    internal int ColourOf(string kind) => _colours.GetValueOrDefault(kind, TokenSource.Muted);

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnd();

    private TokenSource SourceOf(string kind, int line, int[] lineStarts)
    {
        // A rule's name is the last word before the first '=' of its line.
        int equals = Text.IndexOf('=', lineStarts[line - 1]);
        return new(kind, ColourOf(kind), line, Text.LastIndexOf(kind, equals, StringComparison.Ordinal));
    }
}
