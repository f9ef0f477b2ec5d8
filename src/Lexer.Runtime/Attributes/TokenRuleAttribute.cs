namespace Lexing;

/// <summary>What <see cref="TokenPatternAttribute"/> and <see cref="TokenLiteralAttribute"/> have in common.</summary>
[AttributeUsage(AttributeTargets.Field, AllowMultiple = true)]
public abstract class TokenRuleAttribute : Attribute
{
    private protected TokenRuleAttribute()
    {
    }

    /// <summary>Whether the rule consumes its text and yields no token, as for blanks and comments.</summary>
    public bool Skip { get; set; }
}
