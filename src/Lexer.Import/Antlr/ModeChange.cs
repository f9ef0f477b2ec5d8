namespace Lexing.Import.Antlr;

/// <summary>The net effect of a rule's <c>popMode</c>, <c>mode</c> and <c>pushMode</c>: some pops, a switch, and some pushes.</summary>
internal sealed class ModeChange
{
    private readonly List<string> _pushes = [];
    private int _pops;
    private string? _switch;

    public void Push(string mode) => _pushes.Add(mode);

    public void Switch(string mode)
    {
        if (_pushes.Count > 0)
            _pushes[^1] = mode;
        else
            _switch = mode;
    }

    public void Pop()
    {
        if (_pushes.Count > 0)
            _pushes.RemoveAt(_pushes.Count - 1);
        else
            (_pops, _switch) = (_pops + 1, null);
    }

    /// <summary>Gives a rule this effect, and adds the rules that it needs for that.</summary>
    /// <remarks>
    /// One rule can pop once and push once. For more, it enters a mode of its own, whose only rule matches nothing and goes on.
    /// So <c>popMode, popMode</c> is <c>Pop, Switch = "AfterX"</c>, and the rule of AfterX has the second <c>Pop</c>.
    /// </remarks>
    public IEnumerable<ImportedRule> ApplyTo(ImportedRule rule, Func<string> newMode)
    {
        var helper = new ImportedRule(rule.Kind, "") { Skip = true, Place = rule.Place };
        for (int pops = _pops; pops > 1; pops--)
        {
            string next = newMode();
            yield return rule with { Pop = true, Switch = next };
            rule = helper with { Modes = [next] };
        }

        rule = rule with { Pop = _pops > 0, Switch = _switch };
        foreach (string pushed in _pushes.SkipLast(1))
        {
            string next = newMode();
            yield return rule with { Push = next };
            rule = helper with { Modes = [next], Switch = pushed };
        }

        yield return rule with { Push = _pushes.LastOrDefault() };
    }
}
