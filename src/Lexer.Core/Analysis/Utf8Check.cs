using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds the rules that cannot give the same tokens on UTF-8 bytes as on the decoded text.</summary>
internal static class Utf8Check
{
    public static IEnumerable<RuleDiagnostic> Find(RuleBook book, bool usesAutomaton)
    {
        var splitting = book.Automaton is { } dfa ? Utf8Automaton.SplittingRules(dfa) : [];
        bool marksInsidePair = book.Automaton is not null && Utf8Automaton.MarksInsidePair(book.Automaton);
        foreach (var rule in book.Rules.Where(rule => rule.Error is null))
        {
            if (!usesAutomaton)
            {
                yield return Describe(rule, "a regex reads only UTF-16. Remove Engine = LexerEngine.Regex, or Utf8.");
                yield break;
            }

            if (!book.IsOnAutomaton(rule))
            {
                yield return Describe(rule, $"{rule.WhyOnRegex}, so it needs a regex, which reads only UTF-16. "
                    + "Write it another way, or remove Utf8.");
            }
            else if (splitting.Contains(rule.Rank) || (marksInsidePair && MarksInsidePair(rule)))
            {
                yield return Describe(rule, "its token can end inside a character beyond U+FFFF. "
                    + "Set CodePoints = true, or use TokenUnmatched for text that no other rule matches.");
            }
        }
    }

    /// <summary>The rule is on the automaton, so it is known to fit a budget.</summary>
    private static bool MarksInsidePair(Rule rule) => Utf8Automaton.MarksInsidePair(Determinizer.Build(rule.Root, new(long.MaxValue)));

    private static RuleDiagnostic Describe(Rule rule, string reason) =>
        RuleDiagnostic.OnWhole(DiagnosticKind.NotForUtf8, rule, $"The rule {rule.Name} cannot run on UTF-8, because {reason}");
}
