using Lexing.CompilerServices;
using Lexing.Grammars;

namespace Lexing.Import.Writing;

/// <summary>Runs an imported grammar over a stream with no build. Unlike a built grammar, it has the actions that give text back.</summary>
internal sealed class ImportedScanner : ResumableScanner<string>
{
    private readonly KeptText?[] _keptByRank;

    private ImportedScanner(BuiltRules<string> rules, ImportedGrammar grammar)
        : base(rules.RuleSet) => _keptByRank = [.. rules.Book.Rules.Select(rule => grammar.Rules.ElementAtOrDefault(rule.Index)?.Kept)];

    /// <exception cref="GrammarException">A rule cannot be built.</exception>
    public static ImportedScanner Build(ImportedGrammar grammar, TimeSpan matchTimeout)
    {
        var builder = grammar.ToBuilderWithActions();
        builder.MatchTimeout = matchTimeout;
        return new(builder.Build().Rules, grammar);
    }

    protected override void RunCallback(ref Scanner<string, char> scanner, ref PushedModes modes)
    {
        if (scanner.BeginAction(ref modes))
        {
            var (kept, length) = (_keptByRank[scanner.AskedRule]!, scanner.Cursor.End - scanner.Cursor.Start);
            scanner.Consume(kept.Part switch
            {
                KeptPart.First => kept.Count - length,
                KeptPart.AllButLast => -kept.Count,
                _ => scanner.Capture(KeptText.GroupName).Length - length,
            });
        }

        scanner.EndAction();
    }
}
