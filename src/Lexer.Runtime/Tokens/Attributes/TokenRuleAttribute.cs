namespace Lexing;

/// <summary>What <see cref="TokenPatternAttribute"/> and <see cref="TokenLiteralAttribute"/> have in common.</summary>
/// <remarks>
/// After a match, the rule does its <see cref="Pop"/>, <see cref="Switch"/>, <see cref="Push"/> and <see cref="Action"/>, in that order.
/// </remarks>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
public abstract class TokenRuleAttribute : Attribute
{
    private protected TokenRuleAttribute()
    {
    }

    /// <summary>Whether the rule consumes its text and yields no token, as for blanks and comments.</summary>
    public bool Skip { get; set; }

    /// <summary>
    /// Whether the rule yields no token and its text becomes the start of the next one, as with ANTLR's <c>more</c> and flex's
    /// <c>yymore</c>. It has no effect beside <see cref="Skip"/>.
    /// </summary>
    public bool More { get; set; }

    /// <summary>The modes in which the rule applies, with commas between. If absent, <c>"Default"</c>, in which the lexer starts.</summary>
    public string? Mode { get; set; }

    /// <summary>A mode to enter after the match, from which a later <see cref="Pop"/> returns.</summary>
    public string? Push { get; set; }

    /// <summary>Whether to return to the mode before the last <see cref="Push"/>. With nothing pushed, the mode stays.</summary>
    public bool Pop { get; set; }

    /// <summary>A mode that takes the current one's place after the match.</summary>
    public string? Switch { get; set; }

    /// <summary>
    /// The name of a method <c>bool Name()</c> in your part of the lexer struct. The rule is tried only where it returns true.
    /// </summary>
    public string? Guard { get; set; }

    /// <summary>
    /// The name of a method <c>void Name()</c> in your part of the lexer struct, which runs after the rule wins.
    /// It may consume more text, change the kind or the mode, skip the token, or fail.
    /// </summary>
    public string? Action { get; set; }
}
