namespace Lexing.RuleFiles;

/// <summary>The words of the format. None is reserved: the last word before an <c>=</c> is always a name.</summary>
internal static class Keywords
{
    // The first word of a declaration.
    public const string Option = "option", Fragment = "fragment", DisplayName = "display", Mode = "mode", Pair = "pair";

    // Words before a name that describe its rule.
    public const string Skip = "skip", More = "more", Literal = "literal", IgnoreCase = "ignore-case", Longest = "longest";
    public const string Push = "push", Pop = "pop", Switch = "switch";

    // Words before a name that give its kind a role.
    public const string Unmatched = "unmatched", End = "end", Trivia = "trivia";
    public const string Newline = "newline", IgnoredNewline = "ignored-newline", Indent = "indent", Dedent = "dedent";

    // Options, beside IgnoreCase and Longest.
    public const string CodePoints = "code-points", FirstMatch = "first-match", CheckTabs = "check-tabs";

    public static readonly string[] OfRules = [Skip, More, Literal, IgnoreCase, Longest, Push, Pop, Switch];
    public static readonly string[] OfRoles = [Unmatched, End, Trivia, Newline, IgnoredNewline, Indent, Dedent];
    public static readonly string[] OfOptions = [IgnoreCase, Longest, CodePoints, FirstMatch, CheckTabs];
}
