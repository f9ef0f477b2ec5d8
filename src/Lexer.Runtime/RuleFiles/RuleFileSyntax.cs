namespace Lexing;

/// <summary>How a rule file is written. It is never guessed from the content.</summary>
public enum RuleFileSyntax
{
    /// <summary>One <c>NAME = pattern</c> a line. Backslashes are the regex's own.</summary>
    Rules,

    /// <summary>Java's <c>.properties</c>, with its escapes and continuation lines.</summary>
    JavaProperties,

    /// <summary>
    /// Java's <c>.properties</c> as jsyntaxpane ranks them: a tie goes to the earlier kind and not to the earlier line.
    /// An enum's members are ordered by value, and strings as jsyntaxpane's token types are.
    /// </summary>
    JSyntaxPane,
}
