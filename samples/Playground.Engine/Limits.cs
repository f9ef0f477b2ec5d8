namespace Playground.Engine;

/// <summary>What the playground refuses, so that a tab stays quick. They are stated in <c>docs/playground.md</c>.</summary>
public static class Limits
{
    public const int LinkLength = 500_000;

    /// <summary>How many problems each editor shows.</summary>
    public const int Problems = 100;

    /// <summary>How many rules get a coloured name, and how many kinds are offered for drawing.</summary>
    public const int ListedRules = 1_000;

    public const int DrawnStates = 60;
    public const int DrawnArrows = 150;

    public static readonly Capacity Rules = new(Length: 500_000, Lines: 20_000);
    public static readonly Capacity Text = new(Length: 2_000_000, Lines: 150_000);

    /// <summary>For one match of a rule on its regex. It ends before <see cref="Deadline"/>, and its error names the rule.</summary>
    public static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(2);

    /// <summary>For each piece of the worker's work.</summary>
    public static readonly TimeSpan Deadline = TimeSpan.FromSeconds(15);
}

/// <summary>How much an editor takes. It works on the page's thread, and each line costs it time.</summary>
public sealed record Capacity(int Length, int Lines)
{
    public bool Holds(ReadOnlySpan<char> text) => text.Length <= Length && text.Count('\n') < Lines && text.Count('\r') < Lines;

    public override string ToString() => $"{Length:N0} characters and {Lines:N0} lines";
}
