namespace Lexing.RuleFiles;

/// <summary>The words of the format. None is reserved: the last word before an <c>=</c> is always a name.</summary>
internal static class Keywords
{
    // The first word of a declaration.
    public const string Option = "option", Fragment = "fragment", Mode = "mode", Pair = "pair";

    // Words before a name that describe its rule.
    public const string Skip = "skip", Literal = "literal", IgnoreCase = "ignore-case";
    public const string Push = "push", Pop = "pop", Switch = "switch";

    // Words before a name that give its kind a role.
    public const string Unmatched = "unmatched", End = "end", Indent = "indent", Dedent = "dedent", Newline = "newline", Trivia = "trivia";

    // Options, beside IgnoreCase.
    public const string FirstMatch = "first-match", CheckTabs = "check-tabs";

    public static readonly string[] OfRules = [Skip, Literal, IgnoreCase, Push, Pop, Switch];
    public static readonly string[] OfRoles = [Unmatched, End, Trivia, Newline, Indent, Dedent];
    public static readonly string[] OfOptions = [IgnoreCase, FirstMatch, CheckTabs];
}
