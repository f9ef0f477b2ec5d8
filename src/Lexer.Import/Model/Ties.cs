using System.Text.RegularExpressions;

namespace Lexing.Import;

/// <summary>In ANTLR and flex the earlier rule wins a tie. Here a literal wins, wherever it stands.</summary>
internal static class Ties
{
    /// <summary>Writes a literal as a pattern if an earlier pattern matches its text too, as <c>[a-z]+</c> does before <c>if</c>.</summary>
    public static ImportedGrammar LetEarlierRulesWin(this ImportedGrammar grammar)
    {
        var automata = new RuleAutomata(grammar);
        List<ImportedRule> rules = [], patterns = [];
        foreach (var rule in grammar.Rules)
        {
            bool mustLose = rule.IsLiteral && patterns.Exists(pattern => automata.MayTie(pattern, rule));
            rules.Add(mustLose ? rule with { IsLiteral = false, Text = Regex.Escape(rule.Text) } : rule);
            if (!rules[^1].IsLiteral)
                patterns.Add(rules[^1]);
        }

        return grammar with { Rules = rules };
    }
}
