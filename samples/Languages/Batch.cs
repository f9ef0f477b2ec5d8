using Languages.Highlighting;
using Lexing;
using static Languages.BatchModes;

namespace Languages;

/// <summary>The tokens of a batch file, as cmd.exe reads it. The mode Default is where a command may start.</summary>
[GenerateLexer(Policy = MatchPolicy.First)]
[TokenFragment("plain", @"[^ \t\r\n&|<>()""^%!=,;]")]
[TokenFragment("end", @"(?![^ \t\r\n&|<>()=,;/])")]
[TokenFragment("modifiers", @"~[fdpnxsatzFDPNXSATZ]*(\$[A-Za-z_]+:)?")]
public enum Batch
{
    [TokenPattern(@"[ \t]+", Mode = "Operand", Skip = true, Action = "EndOperand")]
    [TokenPattern(@"[ \t]+", Mode = Unquoted, Skip = true)]
    [TokenPattern(@"[\r\n]+", Mode = "Set", Skip = true)]
    Space,
    [TokenPattern(@"\r\n?|\n", Mode = "Quoted", Pop = true, Switch = "Default")]
    [TokenPattern(@"\r\n?|\n", Mode = $"{Unquoted}, Ignored", Switch = "Default")]
    Newline,

    [TokenPattern(@"(?i:rem)([ \t.,;=:/\\+][^\r\n]*|(?![^\r\n]))|::[^\r\n]*")]
    [TokenPattern(@"[^\r\n]+", Mode = "Ignored")]
    Comment,
    [TokenPattern(@":[^ \t\r\n:+&|<>=,;]*", Switch = "Ignored")]
    [TokenPattern(":(?&plain)+", Mode = "Arguments", Guard = "FollowsJump")]
    [TokenPattern("(?&plain)+", Mode = "Arguments", Guard = "FollowsGoto")]
    Label,

    [TokenPattern("(?i:goto)((?&end)|(?=:))", Switch = "Arguments")] Goto,
    [TokenPattern("(?i:call)((?&end)|(?=:))", Switch = "Arguments")] Call,
    [TokenPattern("(?i:set)(?&end)", Switch = "Assignment")]
    [TokenPattern("(?i:echo)((?&end)|(?=[.:]))", Switch = "Message")]
    [TokenPattern("(?i:title|prompt)(?&end)", Switch = "Message")]
    [TokenPattern("(?i:if)(?&end)", Switch = "Condition")]
    [TokenPattern("(?i:not|/i)(?&end)", Mode = "Condition")]
    [TokenPattern("(?i:else)(?&end)")]
    [TokenPattern("(?i:for)(?&end)", Switch = "Loop")]
    [TokenPattern("(?i:in)(?&end)", Mode = "Loop")]
    [TokenPattern("(?i:do)(?&end)", Mode = "Loop", Switch = "Default")]
    [TokenPattern("(?i:assoc|break|cd|chdir|cls|color|copy|date|del|dir|endlocal|erase|exit|ftype|md|mkdir|mklink|move)(?&end)",
        Switch = "Arguments")]
    [TokenPattern(
        "(?i:path|pause|popd|pushd|rd|ren|rename|rmdir|setlocal|shift|start|time|type|ver|verify|vol)(?&end)", Switch = "Arguments")]
    Keyword,

    // One more word ends the condition, and a command follows it.
    [TokenPattern(
        "(?i:cmdextversion|defined|errorlevel|exist|equ|neq|lss|leq|gtr|geq)(?&end)", Mode = "Condition", Switch = "Operand")]
    Test,
    [TokenLiteral("==", Mode = "Condition", Switch = "Operand")] Comparison,

    [TokenPattern(@"%%((?&modifiers))?[A-Za-z]|%((?&modifiers))?[0-9]|%\*", Mode = Anywhere, Action = "BeginArguments")]
    [TokenPattern(@"%[^%\r\n]+%|![^!\r\n ""&|<>:]+(:[^!\r\n]*)?!", Mode = Anywhere, Action = "BeginArguments")]
    [TokenPattern(@"[^ \t\r\n&|<>()""^%!=,;/+*-]+(?=[=+*/-])", Mode = "Assignment", Switch = "Arguments")]
    Variable,

    // A caret before a line end joins the lines, and escapes the first character of the next.
    [TokenPattern(@"\^((\r\n?|\n)[&|<>()""^]?|[\uD800-\uDBFF]?.)?|%%", Mode = Unquoted)] Escape,

    [TokenPattern(@"""[^""%!\r\n]*""", Mode = Unquoted, Action = "BeginArguments")]
    [TokenPattern(@"""[^""%!\r\n]*", Mode = Unquoted, Action = "BeginQuoted")]
    [TokenPattern(@"[^""%!\r\n]*""", Mode = "Quoted", Pop = true)]
    [TokenPattern(@"[^""%!\r\n]+|%%?|!", Mode = "Quoted")]
    String,

    [TokenLiteral("(", Action = "OpenBlock"), TokenPair(nameof(CloseParen))]
    [TokenLiteral("(", Mode = "Loop", Switch = "Set")]
    OpenParen,
    [TokenLiteral(")", Mode = "Set", Switch = "Loop")]
    [TokenLiteral(")", Mode = Unquoted, Guard = "IsInBlock", Switch = "Default", Action = "CloseBlock")]
    CloseParen,

    [TokenPattern("[0-9]?[<>]&[0-9]", Mode = Unquoted)] Duplication,
    [TokenPattern("[0-9]?(>>?|<)", Switch = "Operand")]
    [TokenPattern("[0-9]?(>>?|<)", Mode = Unquoted)]
    Redirection,
    [TokenPattern(@"&&?|\|\|?", Mode = Unquoted, Switch = "Default")]
    [TokenLiteral("@")]
    [TokenPattern("[-+*/]?=", Mode = "Arguments, Assignment")]
    Operator,
    [TokenPattern("[,;=]", Mode = Code)] Delimiter,

    [TokenPattern("-?(0[xX][0-9a-fA-F]+|[0-9]+)(?&end)", Mode = "Arguments, Condition, Operand, Set")] Number,
    [TokenPattern(@"[^ \t\r\n&|<>)""^%!]+|[)%!]", Mode = "Message")] Prose,
    [TokenPattern("(?&plain)+|[()%!]", Mode = Code, Action = "BeginArguments")] Word,

    [TokenUnmatched] Unknown,
}

internal static class BatchModes
{
    public const string Code = "Default, Arguments, Assignment, Condition, Operand, Loop, Set";
    public const string Unquoted = $"{Code}, Message";
    public const string Anywhere = $"{Unquoted}, Quoted";
}

public ref partial struct BatchLexer : ILexer<Batch>;

internal static class BatchLanguage
{
    public static readonly Language Definition = new Language<Batch, BatchLexer>("batch", text => new(text), kind => kind switch
    {
        Batch.Comment => Category.Comment,
        Batch.Label => Category.Meta,
        >= Batch.Goto and <= Batch.Test => Category.Keyword,
        Batch.Variable => Category.Variable,
        Batch.Escape or Batch.String => Category.String,
        Batch.OpenParen or Batch.CloseParen or Batch.Delimiter => Category.Punctuation,
        Batch.Comparison or (>= Batch.Duplication and <= Batch.Operator) => Category.Operator,
        Batch.Number => Category.Number,
        Batch.Word => Category.Name,
        _ => Category.Text,
    })
    {
        Extensions = [".bat", ".cmd"],
        Pairs = BatchLexer.Pairs,
    };
}
