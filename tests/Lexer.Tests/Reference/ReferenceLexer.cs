using System.Text.RegularExpressions;

namespace Lexing.Tests.Reference;

/// <summary>The rules of matching, as plainly as <see cref="Regex"/> allows. It shares no code with the product.</summary>
internal sealed class ReferenceLexer(GrammarSpec grammar)
{
    private const int MaxEmptyMatches = 1000;

    private readonly (RuleSpec Rule, string[] Modes, Func<string, int, int?> LengthAt)[] rules =
        [.. WithNewlineRule(grammar).Select(rule => (rule, rule.Modes, Matcher(rule, grammar.CodePoints)))];

    public Outcome Lex(string input, int start = 0) => Lex(input, start, out _);

    /// <summary>Whether a text lexes with no error, and leaves no mode or pair open.</summary>
    public bool IsBalanced(string input) => Lex(input, 0, out var isBalanced).Error is null && isBalanced;

    public bool IsMatch(string kind, string input)
    {
        var text = input[MarkLength(input)..];
        return text.Length > 0 && rules.Any(each => each.Rule.Kind == kind && each.LengthAt(text, 0) == text.Length);
    }

    private static int MarkLength(string input) => input.StartsWith('\uFEFF') ? 1 : 0;

    private static IEnumerable<RuleSpec> WithNewlineRule(GrammarSpec grammar) =>
        grammar.Lines == LineStructure.None || grammar.Kinds.Contains(GrammarSpec.NewlineKind)
            ? grammar.Rules
            : grammar.Rules.Append(RuleSpec.Pattern(GrammarSpec.NewlineKind, @"\r\n|\r|\n"));

    private Outcome Lex(string input, int start, out bool isBalanced)
    {
        var mark = MarkLength(input);
        var state = new ReferenceState(input, mark);
        state.Select(Math.Max(start, mark), 0);
        var layout = new ReferenceLayout(grammar, input, state.Start);
        var tokens = new List<SeenToken>();
        try
        {
            for (int emptyMatches = 0, kept = 0; state.End < input.Length || kept > 0;)
            {
                var position = state.End;
                var keeps = ReadToken(state, kept);
                emptyMatches = state.End > position || (!keeps && state.Length > 0) ? 0 : emptyMatches + 1;
                if (emptyMatches > MaxEmptyMatches)
                {
                    state.Fail("There is no progress", kept);
                }

                kept = keeps ? state.Length : 0;
                if (state.Length > 0 && !keeps)
                {
                    layout.KindsFor(state).ForEach(Yield);
                }
            }

            isBalanced = state.IsInOutermostMode && !layout.IsInPair;
            state.Select(input.Length, 0);
            tokens.AddRange(layout.KindsAtEnd().Select(kind => state.Token(kind, 0)));
            return new(tokens, null);
        }
        catch (ReferenceState.Failure failure)
        {
            isBalanced = false;
            return new(tokens, failure.Error);
        }

        void Yield(string kind)
        {
            var changesLevel = grammar.Lines == LineStructure.Indentation && kind is GrammarSpec.IndentKind or GrammarSpec.DedentKind;
            tokens.Add(state.Token(kind, changesLevel ? 0 : state.Length));
            if (!changesLevel && !grammar.Trivia.Contains(kind))
            {
                state.PreviousKind = kind;
            }
        }
    }

    /// <summary>Moves the state on past the next match, and runs what its rule asks for. True if the text starts the next token.</summary>
    private bool ReadToken(ReferenceState state, int kept)
    {
        var start = state.End;
        if (start == state.Input.Length || Winner(state, start) is not ({ } rule, var length))
        {
            ReadUnmatched(state, start, kept);
            return false;
        }

        state.Select(start - kept, kept + length);
        (state.Kind, state.IsSkipped) = (rule.Kind, rule.Skip);
        if (rule.Pop)
        {
            state.PopMode();
        }

        state.SwitchMode(rule.Switch ?? state.Mode);
        if (rule.Push is not null)
        {
            state.PushMode(rule.Push);
        }

        rule.Action?.Run(state);
        return rule.IsZeroWidth || (rule.More && !state.IsSkipped);
    }

    private void ReadUnmatched(ReferenceState state, int start, int kept)
    {
        if (grammar.Unmatched == UnmatchedText.Throw)
        {
            state.Select(start < state.Input.Length ? start : start - kept, 0);
            state.Fail("No rule matches");
        }

        // From the run's second character on, guards see the run as the previous token.
        if (grammar.Unmatched == UnmatchedText.Yield && !grammar.Trivia.Contains(GrammarSpec.UnmatchedKind))
        {
            state.PreviousKind = GrammarSpec.UnmatchedKind;
        }

        // Skipped text is passed over one character at a time. Only text that is yielded forms a run.
        var end = start;
        do
        {
            end += end == state.Input.Length ? 0 : char.IsSurrogatePair(state.Input, end) ? 2 : 1;
        }
        while (grammar.Unmatched == UnmatchedText.Yield && end < state.Input.Length && Winner(state, end).Rule is null);

        state.Select(start - kept, kept + end - start);
        (state.Kind, state.IsSkipped) = (GrammarSpec.UnmatchedKind, grammar.Unmatched == UnmatchedText.Skip);
    }

    private (RuleSpec? Rule, int Length) Winner(ReferenceState state, int position)
    {
        state.Select(position, 0);
        var matches = rules
            .Where(each => each.Modes.Contains(state.Mode))
            .Select(each => (each.Rule, Length: state.Match(each.LengthAt)))
            .Where(each => each.Rule.IsZeroWidth ? each.Length is not null : each.Length > 0)
            .Where(each => each.Rule.Guard?.Run(state) ?? true)
            .Select(each => (each.Rule, Length: each.Length!.Value));

        // The sort is stable, so the earlier rule wins what is still a tie.
        return grammar.Policy == MatchPolicy.First
            ? matches.FirstOrDefault()
            : matches.OrderByDescending(match => (match.Length, match.Rule.IsLiteral)).FirstOrDefault();
    }

    private static Func<string, int, int?> Matcher(RuleSpec rule, bool codePoints)
    {
        if (rule.Longest || codePoints)
        {
            var pattern = new ReferencePattern(rule.IsLiteral ? Regex.Escape(rule.Text) : rule.Text, rule.Longest, codePoints);
            return (text, start) => pattern.Match(text, start)?.End - start;
        }

        var regex = Anchor(rule);
        return (text, start) => regex.Match(text, start) is { Success: true } match ? match.Length : null;
    }

    // The line break ends a trailing comment, if there is one. If there is none, (?x) makes it mean nothing.
    private static Regex Anchor(RuleSpec rule) =>
        new($"\\G(?:{(rule.IsLiteral ? Regex.Escape(rule.Text) : rule.Text)}(?x)\n)", rule.Options | RegexOptions.CultureInvariant);
}
