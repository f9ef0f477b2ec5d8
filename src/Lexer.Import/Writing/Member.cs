namespace Lexing.Import.Writing;

/// <summary>A member of the enum, with the rules that stand on it.</summary>
/// <param name="Kind">The kind that the rules yield.</param>
/// <param name="IsStandIn">Whether the kind has an earlier member, so that an action must give these rules' tokens their kind.</param>
internal sealed record Member(ImportedKind Kind, bool IsStandIn = false)
{
    /// <summary>It keeps the search for a rule to join linear.</summary>
    private const int MaxRulesPassed = 32;

    public List<ImportedRule> Rules { get; } = [];

    /// <summary>Gathers each kind's rules on one member, wherever that changes no tie.</summary>
    /// <remarks>
    /// An enum orders its rules by member. Given <c>A: x</c>, <c>B: y</c> and <c>A: z</c>, the rule z moves up if it never ties with y.
    /// Otherwise x moves down if it never ties with y. If both may tie, z stays last, on a stand-in for A.
    /// </remarks>
    public static List<Member> Arrange(ImportedGrammar grammar, RuleAutomata automata)
    {
        var kinds = grammar.Kinds.ToDictionary(kind => kind.Name);
        var members = new LinkedList<Member>();
        var latest = new Dictionary<string, LinkedListNode<Member>>();
        foreach (var rule in grammar.Rules)
        {
            if (!latest.TryGetValue(rule.Kind, out var node))
            {
                node = members.AddLast(new Member(kinds.GetValueOrDefault(rule.Kind) ?? new(rule.Kind)));
            }
            else if (TiesWithLater(rule, node))
            {
                if (node.Value.Rules.Exists(earlier => TiesWithLater(earlier, node)))
                    node = new(new(node.Value.Kind, IsStandIn: true));
                else
                    members.Remove(node);
                members.AddLast(node);
            }

            node.Value.Add(rule);
            latest[rule.Kind] = node;
        }

        return [.. members, .. grammar.Kinds.Where(kind => !latest.ContainsKey(kind.Name)).Select(kind => new Member(kind))];

        bool TiesWithLater(ImportedRule rule, LinkedListNode<Member> node)
        {
            for (var later = node.Next; later is not null; later = later.Next)
            {
                if (later.Value.Rules.Exists(other => OrderCounts(rule, other) && automata.MayTie(rule, other)))
                    return true;
            }

            return false;
        }

        bool OrderCounts(ImportedRule a, ImportedRule b) => a.IsLiteral == b.IsLiteral || grammar.Policy == MatchPolicy.First;
    }

    /// <summary>A rule that repeats an earlier one in other modes joins it, unless that would pass another rule of those modes.</summary>
    private void Add(ImportedRule rule)
    {
        for (int i = Rules.Count - 1; i >= 0 && i >= Rules.Count - MaxRulesPassed && !Rules[i].Modes.Any(rule.Modes.Contains); i--)
        {
            var earlier = Rules[i];
            if (rule is { Comments: [], Untranslated: [] } && earlier.Untranslated is [] && DifferOnlyInModes(earlier, rule))
            {
                Rules[i] = earlier with { Modes = [.. earlier.Modes, .. rule.Modes] };
                return;
            }
        }

        Rules.Add(rule);
    }

    private static bool DifferOnlyInModes(ImportedRule a, ImportedRule b) =>
        a == b with { Modes = a.Modes, Place = a.Place, Comments = a.Comments, Untranslated = a.Untranslated };
}
