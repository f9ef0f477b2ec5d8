namespace Lexing;

/// <summary>Which rule wins where several match.</summary>
public enum MatchPolicy
{
    /// <summary>The longest match wins. On a tie a literal beats a pattern, and then the earlier rule wins.</summary>
    Longest,

    /// <summary>The earliest rule that matches wins, whatever its length.</summary>
    First,
}
