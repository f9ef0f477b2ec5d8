namespace Lexing.Generator.Diagnostics;

/// <summary>The keys of <c>Diagnostic.Properties</c> by which the analyzer tells the code fixes what to do.</summary>
internal static class FixHints
{
    /// <summary>The whole pattern, corrected.</summary>
    public const string Pattern = nameof(Pattern);

    /// <summary>The text of a <c>TokenLiteral</c> to put in the pattern's place.</summary>
    public const string Literal = nameof(Literal);

    /// <summary>The name of the member to move the rule's member above.</summary>
    public const string MoveAbove = nameof(MoveAbove);

    /// <summary>Present where <c>TokenUnmatched</c> can take the rule's place.</summary>
    public const string Unmatched = nameof(Unmatched);
}
