namespace Lexing;

/// <summary>How a rule file is written. It is never guessed from the content.</summary>
public enum RuleFileSyntax
{
    /// <summary>One <c>NAME = pattern</c> a line. Backslashes are the regex's own.</summary>
    Rules,

    /// <summary>Java's <c>.properties</c>, with its escapes and continuation lines.</summary>
    JavaProperties,
}
