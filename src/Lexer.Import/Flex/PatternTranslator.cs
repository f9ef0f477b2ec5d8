using Lexing.Import.Patterns;

namespace Lexing.Import.Flex;

/// <summary>Gives rules their patterns, with what flex and JFlex mean by <c>^</c>, trailing context and empty matches.</summary>
/// <remarks>
/// The context <c>s</c> of <c>r/s</c> counts when the longest match is chosen, and a lookahead does not. With the rules <c>a/b</c>
/// and <c>[ab]+</c>, flex takes the first on "ab". So the rule matches <c>rs</c>, and an action gives <c>s</c> back.
/// </remarks>
/// <param name="source">The rules.</param>
/// <param name="hasMore">Whether <c>yymore</c> may put text before a match, so that an action can find its head only from the end.</param>
internal sealed class PatternTranslator(Specification source, bool hasMore)
{
    private const string ContextAfterMore =
        "The tokens may differ: since the file uses yymore, this trailing context does not count for the longest match.";

    private readonly Definitions _definitions = source.Definitions;

    /// <summary>For each rule whose context is one character: a rule for its head alone.</summary>
    private readonly Dictionary<KeptText, ImportedRule> _heads = new(ReferenceEqualityComparer.Instance);
    private string? _lineStartFragment;
    private bool _hasBytes;

    /// <summary>The rules for a pattern, which are none if it can match no text.</summary>
    /// <param name="pattern">The pattern.</param>
    /// <param name="kept">What its action keeps of the match.</param>
    /// <param name="rule">The rule with all but its pattern.</param>
    public IEnumerable<ImportedRule> RulesOf(RulePattern pattern, KeptText? kept, ImportedRule rule)
    {
        // Under JFlex's \s+$ the \r of a \r\n could belong to either side. With a rule for each line end, the context gets it.
        bool splitsLineEnd = pattern.Tail == JFlexClasses.LineEnd && Length.Of(pattern.Head, _definitions).Fixed is null;
        return splitsLineEnd
            ? JFlexClasses.LineEnd.Alternatives.SelectMany(lineEnd => Translate(pattern with { Tail = lineEnd }, kept, rule))
            : Translate(pattern, kept, rule);
    }

    private IEnumerable<ImportedRule> Translate(RulePattern pattern, KeptText? kept, ImportedRule rule)
    {
        var whole = pattern.Tail is null ? pattern.Head : Literals.Join([.. pattern.Head.Items, .. pattern.Tail.Items]);
        string anchor = pattern.IsAtLineStart ? LineStart() : "";
        if (_definitions.HasBytes(whole))
        {
            _hasBytes = true;
            rule = rule.Noting("The pattern has bytes that make up no character of UTF-8. They are taken for characters of Latin-1.");
        }

        var reading = new NonEmpty(_definitions).Of(whole);
        if (reading != Element.Never)
            yield return WithKept(WithPattern(rule, anchor, reading), pattern, anchor, kept);

        // flex's default rule reads a character, so only in JFlex can an empty match win.
        if (source.IsJFlex && rule.ChangesMode && Length.Of(whole, _definitions).Min == 0)
        {
            var empty = rule with { Text = $"{anchor}(?=(?s:.))", Skip = true };
            yield return rule.Skip ? empty : empty.Noting("Where this rule matches nothing, it changes the mode but yields no token.");
        }
    }

    public IEnumerable<ImportedFragment> Fragments()
    {
        if (_lineStartFragment is not null)
            yield return new(_lineStartFragment, JFlexClasses.LineStart);

        // The parts of an encoding have gone into the characters that they make up.
        foreach (var fragment in _definitions.Fragments.Where(fragment => _hasBytes || !fragment.HasBytes))
            yield return new(fragment.Name, Write(fragment.Body)) { Comments = fragment.Source.Comments };
    }

    /// <summary>Uses a lookahead for a context of one character, where no other rule could tell the difference.</summary>
    public ImportedGrammar WithLookaheads(ImportedGrammar grammar)
    {
        var automata = new RuleAutomata(grammar);
        return grammar with { Rules = [.. grammar.Rules.Select((rule, index) => CanLookAhead(rule, index) ? rule.WithLookahead() : rule)] };

        // The match gets one character shorter. It could then lose to a rule that it tied with, or tie with an earlier one.
        bool CanLookAhead(ImportedRule rule, int index) => rule.Kept is not null && _heads.TryGetValue(rule.Kept, out var head)
            && !grammar.Rules.Skip(index + 1).Any(later => automata.MayTie(rule, later))
            && !grammar.Rules.Take(index).Any(earlier => automata.MayTie(head, earlier));
    }

    private ImportedRule WithKept(ImportedRule rule, RulePattern pattern, string anchor, KeptText? byAction)
    {
        var head = Length.Of(pattern.Head, _definitions);
        if (pattern.Tail is not null && byAction?.Part == KeptPart.AllButLast)
            (rule, byAction) = (rule.Noting("The tokens may differ: only the trailing context is given back."), null);
        if (byAction is not null && byAction.Count > head.Min)
            (rule, byAction) = (rule.Noting("The tokens may differ: the action's count is ignored, since a match can be shorter."), null);

        if (byAction is not null && pattern.Tail is null && !hasMore && head.Fixed is int length)
            byAction = byAction.Part == KeptPart.First ? byAction : new(KeptPart.First, length - byAction.Count);
        var keeping = byAction is null && pattern.Tail is not null ? WithContext(rule, pattern, anchor) : rule with { Kept = byAction };

        if (keeping.Kept is { Part: KeptPart.First, Count: 0 } nothing)
        {
            if (!rule.ChangesMode)
                return rule.Noting("The tokens may differ: the match is kept, since giving it all back in one mode would never end.");
            string text = rule.IsLiteral ? Write(new Literal(rule.Text, rule.Options != default)) : rule.Text;
            keeping = keeping with { Kept = nothing with { Lookahead = $"(?={text})" }, Skip = true, More = false };
            return rule.Skip ? keeping : keeping.Noting("The rule gives back all of its match, so it yields no token.");
        }

        return keeping;
    }

    private ImportedRule WithContext(ImportedRule rule, RulePattern pattern, string anchor)
    {
        var (head, tail) = (pattern.Head, pattern.Tail!);
        var headLength = Length.Of(head, _definitions);
        var kept = !hasMore && headLength.Fixed is int first ? new KeptText(KeptPart.First, first)
            : Length.Of(tail, _definitions).Fixed is int last ? new(KeptPart.AllButLast, last)
            : new(KeptPart.HeadGroup);
        kept = kept with { Lookahead = $"{anchor}{WriteItem(head)}(?={Write(tail)})" };
        if (hasMore && kept.Part == KeptPart.HeadGroup)
            return (rule with { Kept = kept }).WithLookahead().Noting(ContextAfterMore);
        if (headLength.Min > 0 && _definitions.SetOf(tail) is not null)
            _heads[kept] = WithPattern(rule, anchor, head);

        string text = kept.Part == KeptPart.HeadGroup ? $"{anchor}(?<{KeptText.GroupName}>{Write(head)}){WriteItem(tail)}" : rule.Text;
        return rule with { Text = text, Kept = kept };
    }

    private static ImportedRule WithPattern(ImportedRule rule, string anchor, Element pattern)
    {
        if (anchor.Length > 0 || pattern is not Literal literal)
            return rule with { Text = anchor.Length > 0 ? anchor + WriteItem(pattern) : Write(pattern), Longest = true };
        var plain = ImportedRule.Literal(rule.Kind, literal.Text, literal.IgnoresCase);
        return rule with { Text = plain.Text, IsLiteral = true, Options = plain.Options };
    }

    private string LineStart() => source.IsJFlex ? $"(?&{_lineStartFragment ??= _definitions.UniqueName("LineStart")})" : "(?m)^";

    private static string WriteItem(Element element) => element is Choice ? $"(?:{Write(element)})" : Write(element);

    private static string Write(Element element) => PatternWriter.Write(Utf8Bytes.AsLatin1(element), name => name);
}
