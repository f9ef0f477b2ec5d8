namespace Playground.Engine.Reports;

/// <summary>Either the errors in the rules, or the rules.</summary>
/// <param name="Errors">The first errors.</param>
/// <param name="Rules">The first rules, in the order of the file.</param>
/// <param name="RuleCount">How many rules there are in all.</param>
/// <param name="Import">Set if the text is another tool's grammar, which must be imported first.</param>
public sealed record BuildReport(Problem[] Errors, TokenSource[] Rules, int RuleCount = 0, ImportReport? Import = null)
{
    public bool IsUsable => Errors is [] && Import is null;
}
