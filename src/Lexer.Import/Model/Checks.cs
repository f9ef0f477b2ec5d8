using Lexing.Core.Rules;
using Lexing.Grammars;

namespace Lexing.Import;

/// <summary>The last steps of a reader, which make sure that the enum will compile.</summary>
internal static class Checks
{
    /// <summary>It comes before any automaton is built, so that a grammar that is far too large is refused quickly.</summary>
    /// <exception cref="ImportException">The grammar or one of its rules is too large.</exception>
    public static ImportedGrammar WithinLimits(this ImportedGrammar grammar)
    {
        if (grammar.Rules.FirstOrDefault(rule => rule.Text.Length > Fragments.MaxLength) is { } tooLong)
            throw new ImportException(tooLong.Place, $"A rule's pattern may have at most {Fragments.MaxLength} characters.");

        try
        {
            var fragments = grammar.Fragments.Select(fragment => new FragmentSpec(fragment.Name, fragment.Pattern));
            GrammarLimits.Check([.. grammar.Rules.Select(rule => rule.ToSpec())], [.. fragments], CancellationToken.None);
            return grammar;
        }
        catch (GrammarException exception)
        {
            throw new ImportException(grammar.Rules[0].Place, exception.Errors[0].Message);
        }
    }

    /// <summary>An empty match yields no token. This reports the rules that lose one, and keeps their change of mode.</summary>
    public static ImportedGrammar WithoutEmptyTokens(this ImportedGrammar grammar)
    {
        var automata = new RuleAutomata(grammar);
        var rules = new List<ImportedRule>();
        var dropped = new List<Untranslated>();
        foreach (var rule in grammar.Rules)
        {
            bool canConsume = automata.CanConsume(rule);
            if (canConsume)
                rules.Add(rule);

            if (rule.ChangesMode && !canConsume)
                rules.Add(AsZeroWidth(rule));
            else if (rule.ChangesMode && automata.CanMatchNothingAnywhere(rule))
                rules.Add(AsZeroWidth(rule with { Text = "", Longest = false, Comments = [], Untranslated = [] }));
            else if (!canConsume)
                dropped.AddRange([new(rule.Place, $"A rule of {rule.Kind} is left out, since it matches no text."), .. rule.Untranslated]);
        }

        return grammar with { Rules = rules, Untranslated = [.. grammar.Untranslated, .. dropped] };
    }

    /// <exception cref="ImportException">The first error that the compiler would report for the enum, at the place of its rule.</exception>
    public static ImportedGrammar Checked(this ImportedGrammar grammar)
    {
        try
        {
            grammar.ToBuilderWithActions().Build();
            return grammar;
        }
        catch (GrammarException exception)
        {
            var error = exception.Errors[0];
            throw new ImportException(grammar.Rules[Math.Max(error.RuleIndex, 0)].Place, error.Message);
        }
    }

    /// <summary>The same, but a rule that is too large for <c>Longest</c> does without it, and is reported.</summary>
    public static ImportedGrammar CheckedLeniently(this ImportedGrammar grammar)
    {
        try
        {
            grammar.ToBuilderWithActions().Build();
            return grammar;
        }
        catch (GrammarException exception)
        {
            const string TooLarge = "This rule is too large for Longest, so it takes the first alternative that matches.";
            var refused = exception.Errors.Select(error => error.RuleIndex).ToHashSet();
            var rules = grammar.Rules.Select((rule, index) =>
                rule.Longest && refused.Contains(index) ? rule.Noting(TooLarge) with { Longest = false } : rule);
            return (grammar with { Rules = [.. rules] }).Checked();
        }
    }

    private static ImportedRule AsZeroWidth(ImportedRule rule)
    {
        if (!rule.Skip && !rule.More)
            rule = rule.Noting($"Where {rule.Kind} matches nothing, it changes the mode but yields no token.");
        return rule with { Skip = true, More = false };
    }
}
