namespace Lexing.Import.Writing;

/// <summary>Names the long lists of modes that many rules share, such as flex's inclusive states, so that each is written once.</summary>
internal sealed class ModeLists
{
    private const int MinModes = 3, MinRules = 3;

    public ModeLists(List<ImportedRule> allRules)
    {
        int modeCount = allRules.SelectMany(rule => rule.Modes).Distinct().Count();
        var scope = new NameScope();
        var lists = allRules.Where(rule => rule.Modes.Count >= MinModes).GroupBy(rule => rule.ModeList!);
        foreach (var rules in lists.Where(rules => rules.Count() >= MinRules))
        {
            var modes = rules.First().Modes;
            Constants[rules.Key] = scope.Add(modes.Count == modeCount ? "All" : $"{Names.PascalCase(modes[0])}AndOthers");
        }
    }

    /// <summary>The name of each list's constant.</summary>
    public OrderedDictionary<string, string> Constants { get; } = [];

    public string? NameOf(ImportedRule rule) => rule.ModeList is null ? null : Constants.GetValueOrDefault(rule.ModeList);
}
