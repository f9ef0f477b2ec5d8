namespace Playground.Engine.Reports;

/// <summary>Another tool's grammar as a rule file, or the error that prevents that.</summary>
/// <param name="Format">The tool's name, such as "flex".</param>
/// <param name="Rules">The rule file, or null if there is an error.</param>
/// <param name="UntranslatedCount">How many parts of the grammar the rule file only marks with a comment.</param>
/// <param name="Error">Its place is in the grammar.</param>
public sealed record ImportReport(string Format, string? Rules, int UntranslatedCount, Problem? Error);
