using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>Finds modes that have no rules, and rules whose mode nothing enters.</summary>
internal static class ModeCheck
{
    public static IEnumerable<RuleDiagnostic> Find(RuleBook book, CancellationToken cancellation)
    {
        var rules = book.Rules.OrderBy(rule => rule.Index).ToList();
        var inUse = new HashSet<string>(rules.Checking(cancellation).SelectMany(rule => rule.Spec.Modes));
        bool hasDefault = inUse.Contains(RuleSpec.DefaultMode);
        if (rules.Count > 0 && !hasDefault)
        {
            const string Message = "The lexer starts in the mode Default, which has no rules. Add Default to the modes of a rule.";
            yield return At(DiagnosticKind.EmptyMode, rules[0], "Mode", Message);
        }

        foreach (var diagnostic in rules.Checking(cancellation).SelectMany(rule => BadNames(rule, inUse)))
            yield return diagnostic;

        // An action can enter any mode.
        if (!hasDefault || rules.Any(rule => rule.Spec.Action is not null))
            yield break;
        foreach (var diagnostic in UnreachableModes(rules.Checking(cancellation)))
            yield return diagnostic;
    }

    private static IEnumerable<RuleDiagnostic> BadNames(Rule rule, HashSet<string> inUse)
    {
        if (rule.Spec.Modes.Contains(""))
        {
            string message = $"The rule {rule.Name} has an empty name among its modes. Name the mode, or remove the comma.";
            yield return At(DiagnosticKind.EmptyMode, rule, "Mode", message);
        }

        foreach (var (argument, mode) in Targets(rule).Where(target => target.Mode != RuleSpec.DefaultMode && !inUse.Contains(target.Mode)))
        {
            string message = $"The rule {rule.Name} enters the mode {Display.Quote(mode)}, which has no rules. "
                + $"Give it some, or use one of: {Display.Escape(string.Join(", ", inUse))}.";
            yield return At(DiagnosticKind.UnknownMode, rule, argument, message);
        }
    }

    private static IEnumerable<RuleDiagnostic> UnreachableModes(IEnumerable<Rule> rules)
    {
        var rulesByMode = rules
            .SelectMany(rule => rule.Spec.Modes, (rule, mode) => (rule, mode))
            .ToLookup(pair => pair.mode, pair => pair.rule);
        var reached = new HashSet<string> { RuleSpec.DefaultMode };
        var pending = new Stack<string>(reached);
        while (pending.Count > 0)
        {
            foreach (var (_, mode) in rulesByMode[pending.Pop()].SelectMany(Targets))
            {
                if (reached.Add(mode))
                    pending.Push(mode);
            }
        }

        foreach (var mode in rulesByMode.Where(mode => mode.Key.Length > 0 && !reached.Contains(mode.Key)))
        {
            string message = $"The lexer can never reach the mode {Display.Quote(mode.Key)}. "
                + "Enter it with Push or Switch, or remove its rules.";
            yield return At(DiagnosticKind.UnreachableMode, mode.First(), "Mode", message);
        }
    }

    private static IEnumerable<(string Argument, string Mode)> Targets(Rule rule)
    {
        if (rule.Spec.Push is { } pushed)
            yield return ("Push", pushed);
        if (rule.Spec.Switch is { } switched)
            yield return ("Switch", switched);
    }

    private static RuleDiagnostic At(DiagnosticKind kind, Rule rule, string argument, string message) =>
        new(kind, rule, null, message) { Argument = argument };
}
