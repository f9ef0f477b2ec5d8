namespace Lexing.Import.Antlr;

/// <summary>ANTLR reads <c>EOF</c> as one more character, so a rule that takes it beats an earlier rule on the same text.</summary>
/// <remarks>
/// Given <c>QUOTE: '"'</c> and then <c>UNCLOSED: '"' [a-z]* EOF</c>, a quote at the very end is UNCLOSED. So the paths of that rule
/// which end in <c>EOF</c> are repeated before all other rules.
/// </remarks>
internal static class EndOfTextTies
{
    /// <param name="grammar">The grammar.</param>
    /// <param name="atEnd">The paths that end in <c>EOF</c>, as a rule with the place of the rule that they come from. In order.</param>
    public static ImportedGrammar LetEndOfTextWin(this ImportedGrammar grammar, List<ImportedRule> atEnd)
    {
        var automata = new RuleAutomata(grammar);
        List<ImportedRule> first = [], rest = [.. grammar.Rules];
        foreach (var rule in Enumerable.Reverse(atEnd))
        {
            var earlier = rest.TakeWhile(other => other.Place != rule.Place);
            if (!earlier.Concat(first).Any(other => automata.MayTie(other, rule)))
                continue;

            // Where every path ends in EOF, the rule itself moves.
            var moved = rest.Find(other => other.Place == rule.Place && other.Text == rule.Text) ?? rule;
            rest.Remove(moved);
            first.Insert(0, moved with { Comments = [.. moved.Comments, "This comes first, to win a tie at the very end of the text."] });
        }

        return grammar with { Rules = [.. first, .. rest] };
    }
}
