namespace Playground.Engine.Reports;

/// <summary>What gives a token: a rule, or a kind that needs none, such as an indent.</summary>
/// <param name="Kind">The name of the kind.</param>
/// <param name="Colour">The number of the kind, counted from 0, or one of the two constants.</param>
/// <param name="Line">The line of the rule, or 0 where there is no rule.</param>
/// <param name="NameStart">The offset of the rule's name in the rule file.</param>
public sealed record TokenSource(string Kind, int Colour, int Line = 0, int NameStart = 0)
{
    /// <summary>For trivia, and for kinds that yield no token or no text.</summary>
    public const int Muted = -1;

    public const int Unmatched = -2;
}
