using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Finds rules that hide a line end from the newline rule. With a skipped <c>#[^\n]*\n</c>, the text <c>a #x\nb</c> has no
/// newline token between its two names. The check guesses such lines from the pattern, and the real regexes confirm them.
/// </summary>
internal sealed class LineEndCheck(RuleBook book, RegexProbe probe)
{
    private const int MaxLines = 100;

    /// <summary>Stands before each line, so that a rule which matches only at the start of a line is left alone.</summary>
    private const string EarlierToken = "a ";

    private static readonly string[] Blanks = [" ", "\t", ""];
    private static readonly string[] LineEnds = ["\n", "\r\n"];

    /// <summary><c>\s+</c> can lose a tie with the newline rule, and still win where blanks follow the line end.</summary>
    private static readonly string[] NextLines = ["a", " a", "\na"];

    private static readonly CharSet LineEndChars = CharSet.Of('\r').Union(CharClasses.LineFeed);

    private readonly List<Rule> _newlineRules =
        [.. book.Rules.Where(rule => rule.Spec.EndsLine && rule.Error is null && LineEnds.Any(end => probe.Match(rule, end) > 0))];

    public RuleDiagnostic? Find(Rule rule, CancellationToken cancellation)
    {
        if (_newlineRules.Count == 0 || rule.Spec.EndsLine || !(rule.Spec.Skip || rule.Spec.IsTrivia))
            return null;

        // A guard may confine the rule to lines that have no token.
        if (rule.Spec.Guard is not null)
            return null;

        var newlineByMode = NewlineRulesInModesOf(rule);
        foreach (string line in LinesToTry(rule, cancellation).Take(MaxLines))
        {
            if (!EndsAfter(rule, line))
                continue;
            foreach (var (mode, newline) in newlineByMode)
            {
                // A newline rule with a guard competes only at times, and then this rule is for the other times.
                if (newline.Spec.Guard is not null && !Beats(rule, newline, line))
                    continue;
                if (NextLines.Any(next => Wins(rule, line, next, mode)))
                    return Describe(rule, newline, line);
            }
        }

        return null;
    }

    private List<(string Mode, Rule Newline)> NewlineRulesInModesOf(Rule rule) =>
        [.. _newlineRules.SelectMany(newline => newline.Spec.Modes.Intersect(rule.Spec.Modes), (newline, mode) => (mode, newline))];

    /// <summary>Blanks, and what could be a comment, each with a line end.</summary>
    private static IEnumerable<string> LinesToTry(Rule rule, CancellationToken cancellation)
    {
        var comments = rule.Root.Alternatives().SelectMany(new LikelyMatches(rule, cancellation).Of)
            .Select(text => text.Split('\r', '\n')[0])
            .SelectMany(start => new[] { start, start + "a" })
            .Where(MayBeComment);
        return Blanks.Concat(comments).Distinct().SelectMany(start => LineEnds.Select(end => start + end));
    }

    /// <summary>A backslash, or bare punctuation such as Visual Basic's <c>_</c>, joins two lines on purpose.</summary>
    private static bool MayBeComment(string text) => text.Any(char.IsLetterOrDigit) && text.Trim() is not (['\\', ..] or [.., '\\']);

    /// <summary>False for a block comment, which reads on into the next line.</summary>
    private bool EndsAfter(Rule rule, string line) => probe.Match(rule, EarlierToken + line + "a", EarlierToken.Length) == line.Length;

    private bool Wins(Rule rule, string line, string nextLine, string mode) =>
        probe.TokenAt(EarlierToken + line + nextLine, EarlierToken.Length, mode) is var (winner, length)
        && winner == rule && length >= line.Length;

    private bool Beats(Rule rule, Rule newline, string line)
    {
        int length = probe.Match(newline, EarlierToken + line + "a", EarlierToken.Length);
        return rule.Rank < newline.Rank || length < (book.FirstRuleWins ? 1 : line.Length);
    }

    private static RuleDiagnostic Describe(Rule rule, Rule newline, string line)
    {
        string verb = rule.Spec.Skip ? "skips" : "takes";
        string message = string.IsNullOrWhiteSpace(line)
            ? $@"The rule {rule.Name} {verb} line ends, so {newline.Name} misses them. Let it match only other blanks, such as [ \t]+."
            : $"The rule {rule.Name} takes the line end of {Display.Quote(line)}, so a token on that line gets no {newline.Name}. "
                + Advice(rule);
        return RuleDiagnostic.OnWhole(DiagnosticKind.SkipsLineEnd, rule, message) with { Example = line };
    }

    /// <summary>Where the pattern ends in a loop over the rest of the line and then the line end, says what to write for both.</summary>
    private static string Advice(Rule rule)
    {
        var items = rule.Root is SequenceNode ? rule.Root.Children : [];
        var beforeLineEnd = items.LastOrDefault(item => !MatchesOnlyLineEnds(item));
        if (beforeLineEnd is not RepeatNode { Min: <= 1, Max: RepeatNode.Unbounded, Body: SetNode body } loop
            || !body.Set.Union(LineEndChars).Covers(CharSet.Any))
        {
            return @"End the rule before the line end, as in #[^\r\n]*.";
        }

        string ending = rule.TextOf(new(loop.Span.Start, items[^1].Span.End));
        return $@"Write '[^\r\n]{(loop.Min == 0 ? '*' : '+')}' for {Display.Pattern(ending)}.";
    }

    private static bool MatchesOnlyLineEnds(Node node) => node.Descendants().OfType<SetNode>().All(one => LineEndChars.Covers(one.Set));
}
