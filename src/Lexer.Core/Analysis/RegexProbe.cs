using System.Text.RegularExpressions;
using Lexing.Core.Automata;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Tries rules on short texts with <see cref="Regex"/> itself, so that no example depends only on our parser.</summary>
internal sealed class RegexProbe(RuleBook book, CancellationToken cancellation)
{
    public const int NoMatch = -1;
    public const int TimedOut = -2;

    private const long Units = 4_000_000;

    /// <summary>One timeout may come from a busy machine and not from the pattern, so a match has timed out only after this many.</summary>
    private const int Attempts = 16;

    /// <summary>Short, because a running regex cannot be cancelled.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromMilliseconds(4);

    private readonly Dictionary<Rule, Regex> _regexes = [];
    private readonly Dictionary<Rule, Dfa?> _automata = [];

    /// <summary>The length of a rule's match, <see cref="NoMatch"/> or <see cref="TimedOut"/>.</summary>
    public int Match(Rule rule, string text, int start = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (rule.Plain is { IgnoresCase: false } plain)
            return string.CompareOrdinal(text, start, plain.Text, 0, plain.Text.Length) == 0 ? plain.Text.Length : NoMatch;
        if (rule.NeedsAutomaton || (rule.Spec.CodePoints && book.IsOnAutomaton(rule)))
            return AutomatonOf(rule)?.MatchLength(text, start) ?? TimedOut;
        if (!_regexes.TryGetValue(rule, out var regex))
            _regexes[rule] = regex = new Regex(rule.AnchoredPattern, rule.Options, Timeout);

        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            try
            {
                return regex.Match(text, start) is { Success: true } match ? match.Length : NoMatch;
            }
            catch (RegexMatchTimeoutException)
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }

        return TimedOut;
    }

    public bool MatchesWhole(Rule rule, string text) => text.Length > 0 && Match(rule, text) == text.Length;

    /// <summary>The first token of a text, lexed in the first mode of a given rule.</summary>
    public (Rule Rule, int Length)? FirstToken(string text, Rule rule) => TokenAt(text, 0, rule.Spec.Modes.First());

    /// <summary>The winner among the rules without a guard. Null if none matches, or if a regex timed out.</summary>
    public (Rule Rule, int Length)? TokenAt(string text, int start, string mode)
    {
        (Rule Rule, int Length)? best = null;
        var rules = book.Rules.Where(rule => rule.Spec.Guard is null && rule.First.Contains(text[start]) && rule.Spec.Modes.Contains(mode));
        foreach (var rule in rules)
        {
            int length = Match(rule, text, start);
            if (length == TimedOut)
                return null;
            bool wins = best is { } earlier ? !book.FirstRuleWins && length > earlier.Length : length > 0;
            if (wins)
                best = (rule, length);
        }

        return best;
    }

    /// <summary>For a rule with an option that <see cref="Regex"/> lacks. Null if it is too large.</summary>
    private Dfa? AutomatonOf(Rule rule)
    {
        if (_automata.TryGetValue(rule, out var known))
            return known;
        var pattern = new RankedPattern(0, rule.Root, AcceptsEmpty: true);
        return _automata[rule] = Budget.Try(() => Determinizer.Build([[pattern]], firstRuleWins: false, new(Units, cancellation)));
    }
}
