using System.Text.RegularExpressions;

namespace Lexing.Tests.Reference;

/// <summary>The rules of matching, as plainly as <see cref="Regex"/> allows. It shares no code with the product.</summary>
internal sealed class ReferenceLexer(GrammarSpec grammar)
{
    private const int MaxPushes = 128;

    private static readonly Regex LineEnd = new(@"\r\n|\r|\n");

    private readonly (RuleSpec Rule, Regex Regex)[] rules = [.. grammar.Rules.Select(rule => (rule, Anchor(rule)))];

    public Outcome Lex(string input, int start = 0)
    {
        var mark = MarkLength(input);
        var text = input[mark..];
        int[] lineStarts = [0, .. LineEnd.Matches(text).Select(end => end.Index + end.Length)];
        var tokens = new List<SeenToken>();
        var (mode, outerModes) = (RuleSpec.DefaultMode, new Stack<string>());

        for (var position = Math.Max(start - mark, 0); position < text.Length;)
        {
            var (rule, length) = Winner(text, position, mode);
            if (rule is null)
            {
                length = UnmatchedLength(text, position, mode);
            }

            var token = Token(rule?.Kind ?? GrammarSpec.UnmatchedKind, position, length);
            if (rule is null ? grammar.Unmatched == UnmatchedText.Throw : !TryChangeMode(rule, ref mode, outerModes))
            {
                return new(tokens, new(token.Start, token.Line, token.Column));
            }

            if (!(rule?.Skip ?? grammar.Unmatched == UnmatchedText.Skip))
            {
                tokens.Add(token);
            }

            position += length;
        }

        if (grammar.HasEnd)
        {
            tokens.Add(Token(GrammarSpec.EndKind, text.Length, 0));
        }

        return new(tokens, null);

        SeenToken Token(string kind, int position, int length)
        {
            var line = Array.FindLastIndex(lineStarts, lineStart => lineStart <= position);
            return new(kind, position + mark, length, text.Substring(position, length), line + 1, position - lineStarts[line] + 1);
        }
    }

    public bool IsMatch(string kind, string input)
    {
        var text = input[MarkLength(input)..];
        return text.Length > 0 && rules.Any(each => each.Rule.Kind == kind && each.Regex.Match(text).Length == text.Length);
    }

    private static int MarkLength(string input) => input.StartsWith('\uFEFF') ? 1 : 0;

    private static bool TryChangeMode(RuleSpec rule, ref string mode, Stack<string> outerModes)
    {
        if (rule.Pop && outerModes.Count > 0)
        {
            mode = outerModes.Pop();
        }

        mode = rule.Switch ?? mode;
        if (rule.Push is not null)
        {
            outerModes.Push(mode);
            mode = rule.Push;
        }

        return outerModes.Count <= MaxPushes;
    }

    private (RuleSpec? Rule, int Length) Winner(string text, int position, string mode)
    {
        var matches = rules
            .Where(each => each.Rule.Modes.Contains(mode))
            .Select(each => (each.Rule, each.Regex.Match(text, position).Length))
            .Where(match => match.Length > 0);

        // The sort is stable, so the earlier rule wins what is still a tie.
        return grammar.Policy == MatchPolicy.First
            ? matches.FirstOrDefault()
            : matches.OrderByDescending(match => (match.Length, match.Rule.IsLiteral)).FirstOrDefault();
    }

    private int UnmatchedLength(string text, int start, string mode)
    {
        var end = start;
        do
        {
            end += char.IsSurrogatePair(text, end) ? 2 : 1;
        }
        while (end < text.Length && Winner(text, end, mode).Rule is null);

        return end - start;
    }

    // The line break ends a trailing comment, if there is one. If there is none, (?x) makes it mean nothing.
    private static Regex Anchor(RuleSpec rule) =>
        new($"\\G(?:{(rule.IsLiteral ? Regex.Escape(rule.Text) : rule.Text)}(?x)\n)", rule.Options | RegexOptions.CultureInvariant);
}
