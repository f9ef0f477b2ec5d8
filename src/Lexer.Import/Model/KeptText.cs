namespace Lexing.Import;

/// <summary>The part of its match that a rule keeps. The rest counts for the longest match, and an action then gives it back.</summary>
/// <param name="Part">Which part.</param>
/// <param name="Count">The number of UTF-16 units that <paramref name="Part"/> speaks of.</param>
public sealed record KeptText(KeptPart Part, int Count = 0)
{
    public const string GroupName = "head";

    /// <summary>A pattern that matches only the kept part and looks ahead at the rest, if there is one.</summary>
    public string? Lookahead { get; init; }
}

public enum KeptPart
{
    First,
    AllButLast,

    /// <summary>The group named <see cref="KeptText.GroupName"/>, with which the pattern starts.</summary>
    HeadGroup,
}
