using Lexing;
using Playground.Engine.Reports;

namespace Playground.Engine;

/// <summary>Builds rules, and keeps the last grammar, since the next question is nearly always about the same rules.</summary>
public sealed class Workbench
{
    private LoadedRules? _loaded;

    /// <param name="rules">All that the editor holds, which may be another tool's grammar.</param>
    public BuildReport Build(string rules)
    {
        if (Conversions.Import(rules) is { } import)
            return new(import.Error is null ? [] : [import.Error], [], Import: import);

        try
        {
            return Load(rules).Describe();
        }
        catch (GrammarException exception)
        {
            return new([.. exception.Errors.Take(Limits.Problems).Select(error => Problem.Of(Severity.Error, error))], []);
        }
    }

    /// <exception cref="GrammarException">The rules have errors.</exception>
    public LoadedRules Load(string rules) => _loaded = _loaded?.Text == rules ? _loaded : new(rules);
}
