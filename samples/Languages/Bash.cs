using Languages.Highlighting;
using Lexing;
using static Languages.BashModes;

namespace Languages;

/// <summary>The tokens of Bash 5. A shell word may be several tokens, as in <c>a"b"$c</c>.</summary>
[TokenFragment("name", "[A-Za-z_][A-Za-z0-9_]*")]
[TokenFragment("plain", @"[^ \t\r\n|&;()<>'""`$\\]|\\[^\r\n]")]
[TokenFragment("end", @"(?![^ \t\r\n|&;()<>`])")]
public enum Bash
{
    [TokenPattern(@"[ \t]+", Mode = $"{Words}, Arithmetic", Skip = true)] Space,
    [TokenPattern(@"\\(\r\n?|\n)", Mode = $"{Words}, Arithmetic"), TokenTrivia] Continuation,
    [TokenPattern(@"\r\n?|\n", Mode = $"{Words}, Arithmetic", Action = "BeginAwaitedHeredoc")] Newline,

    [TokenPattern(@"#[^\r\n]*", Mode = "Default, Substitution, Arm, Subject, Patterns, Test, Array", Guard = "StartsWord"), TokenTrivia]
    [TokenPattern(@"#[^\r\n`]*", Mode = "Backticks", Guard = "StartsWord")]
    Comment,

    [TokenPattern("(!|coproc|do|done|elif|else|fi|if|then|time|until|while)(?&end)", Mode = Commands, Guard = "StartsCommand")]
    [TokenPattern("esac(?&end)", Mode = "Arm, Patterns", Guard = "StartsCommand", Pop = true)]
    Keyword,
    [TokenPattern("(for|function|select)(?&end)", Mode = Commands, Guard = "StartsCommand")] Declarer,
    [TokenPattern("case(?&end)", Mode = Commands, Guard = "StartsCommand", Push = "Subject")] Case,
    [TokenPattern("in(?&end)", Mode = Commands, Guard = "StartsCommand")]
    [TokenPattern("in(?&end)", Mode = "Subject", Guard = "StartsWord", Switch = "Patterns")]
    In,

    [TokenPattern(@"\$((?&name)|[-0-9*@#?$!])", Mode = Expanding)] Variable,
    [TokenPattern(@"[#!]?((?&name)(\[[@*0-9A-Za-z_]+\])?|[0-9]+|[-*@#?$!])", Mode = "Parameter", Switch = "Operand")] Parameter,

    // These take the whole word, to outdo the rule for words, and then give back all but the name.
    [TokenPattern(@"(?&name)\+?=(?&plain)*", Mode = Commands, Guard = "StartsWord", Action = "KeepName")]
    [TokenPattern(@"(?&name)\[(?&plain)*", Mode = Commands, Guard = "StartsCommand", Action = "KeepName")]
    Assigned,

    [TokenPattern("[0-9]+(?&end)", Mode = Words)]
    [TokenPattern("0[xX][0-9a-fA-F]+|[0-9]+(#[0-9A-Za-z@_]+)?", Mode = "Arithmetic")]
    Number,

    [TokenPattern(@"<<-?[ \t]*((?&plain)|\$|'[^'\r\n]*'?|""[^""\r\n]*""?)+", Mode = Commands, Action = "AwaitHeredoc")] HeredocTag,
    [TokenPattern(@"'[^']*'?|\$'([^'\\]|\\[\s\S]?)*'?", Mode = Unquoted)]
    [TokenPattern(@"\$?""([^""\\$`]|\\[\s\S]?)*", Mode = Unquoted, Push = "Quoted", Action = "TryCloseQuote")]
    [TokenPattern(@"([^""\\$`]|\\[\s\S]?)+|\$", Mode = "Quoted", Action = "TryCloseQuote")]
    [TokenLiteral("\"", Mode = "Quoted", Pop = true)]
    [TokenPattern(@"[\s\S]", Mode = "Heredoc, RawHeredoc", Action = "ReadHeredoc")]
    String,

    // The inner parenthesis of (( and $(( opens the arithmetic, so the outer one may turn out to hold commands.
    [TokenPattern(@"(?<=\()\(", Mode = Commands, Push = "Arithmetic"), TokenPair(nameof(CloseParen))]
    [TokenPattern(@"(?<![=?*+@])\(", Mode = Commands, Push = "Default")]
    [TokenLiteral("(", Mode = "Arithmetic", Push = "Arithmetic")]
    OpenParen,
    [TokenLiteral(")", Mode = "Default, Arithmetic", Pop = true)] CloseParen,
    [TokenLiteral("$(", Mode = Expanding, Push = "Substitution"), TokenPair(nameof(CloseInWord))]
    [TokenPattern(@"[<>]\(", Mode = Commands, Push = "Substitution")]
    OpenSubstitution,
    [TokenPattern(@"(?<==)\(", Mode = Commands, Push = "Array"), TokenPair(nameof(CloseInWord))]
    [TokenPattern(@"(?<=[?*+@!])\(", Mode = $"{Commands}, Patterns", Push = "Group")]
    [TokenLiteral("(", Mode = "Test, Array, Group", Push = "Group")]
    OpenInWord,
    [TokenLiteral(")", Mode = "Substitution, Array, Group", Pop = true)] CloseInWord,
    [TokenLiteral("`", Mode = $"Default, Substitution, Arm, {Arguments}, {Inner}, Quoted, Heredoc", Push = "Backticks"),
        TokenPair(nameof(CloseBacktick))]
    OpenBacktick,
    [TokenLiteral("`", Mode = "Backticks", Pop = true)] CloseBacktick,
    [TokenLiteral("${", Mode = Expanding, Push = "Parameter"), TokenPair(nameof(CloseExpansion))] OpenExpansion,
    [TokenLiteral("}", Mode = "Parameter, Operand", Pop = true)] CloseExpansion,
    [TokenPattern(@"\{(?&end)", Mode = Commands, Guard = "StartsCommand"), TokenPair(nameof(CloseBrace))] OpenBrace,
    [TokenPattern(@"\}(?&end)", Mode = Commands, Guard = "StartsCommand")] CloseBrace,
    [TokenPattern(@"\[\[(?&end)", Mode = Commands, Guard = "StartsCommand", Push = "Test"), TokenPair(nameof(CloseTest))] OpenTest,
    [TokenPattern(@"\]\](?&end)", Mode = "Test", Guard = "FollowsOperand", Pop = true)] CloseTest,

    // The parentheses of a case's patterns need not balance.
    [TokenPattern(@"\(", Mode = "Patterns")] PatternStart,
    [TokenLiteral(")", Mode = "Patterns", Switch = "Arm")] PatternEnd,
    [TokenPattern(";;&?|;&", Mode = "Arm", Switch = "Patterns")] ArmEnd,

    [TokenPattern(@"&&|\|[|&]?|[;&]", Mode = Commands)] Separator,
    [TokenPattern(@"<<<|<<-?|[<>]&|>\||&?>>?|<>?", Mode = Commands)]
    [TokenPattern(@"=[=~](?&end)|[+!]?=", Mode = Words)]
    [TokenPattern("[|&;<>]+", Mode = Arguments)]
    [TokenPattern(@"[-+*/%<>=!~&|^?:,;#\[\]]+", Mode = "Arithmetic")]
    [TokenPattern(@":[-=?+]?|[-=?+@]|##?|%%?|/[/#%]?|\^\^?|,,?", Mode = "Operand", Guard = "FollowsParameter")]
    Operator,

    [TokenPattern(@"(\+(?!=)|(?![+=])(?&plain))(?&plain)*|\$", Mode = Words, Action = "NoteDeclaredName")]
    [TokenPattern("(?&name)", Mode = "Arithmetic")]
    [TokenPattern(@"([^}'""`$\\]|\\[\s\S]?)+|\$", Mode = "Operand", Guard = "StartsOperand")]
    [TokenPattern(@"[^}][\uDC00-\uDFFF]?", Mode = "Parameter", Switch = "Operand")]
    Word,

    [TokenUnmatched] Unknown,
}

internal static class BashModes
{
    /// <summary>
    /// Where commands stand. Each ends in its own way: at a subshell's <c>)</c>, a substitution's, a backtick, or <c>;;</c>.
    /// </summary>
    public const string Commands = "Default, Substitution, Backticks, Arm";

    /// <summary>Where words stand but no commands: after <c>case</c>, and in <c>[[ ]]</c>, <c>=( )</c> and <c>@( )</c>.</summary>
    public const string Arguments = "Subject, Patterns, Test, Array, Group";

    /// <summary>Within <c>(( ))</c>, and within <c>${ }</c> after the parameter.</summary>
    public const string Inner = "Arithmetic, Operand";

    public const string Words = $"{Commands}, {Arguments}";
    public const string Unquoted = $"{Words}, {Inner}";
    public const string Expanding = $"{Unquoted}, Quoted, Heredoc";
}

public ref partial struct BashLexer : ILexer<Bash>;

internal static class BashLanguage
{
    public static readonly Language Definition = new Language<Bash, BashLexer>("bash", text => new(text), kind => kind switch
    {
        Bash.Comment => Category.Comment,
        >= Bash.Keyword and <= Bash.In => Category.Keyword,
        >= Bash.Variable and <= Bash.Assigned => Category.Variable,
        Bash.Number => Category.Number,
        Bash.HeredocTag or Bash.String => Category.String,
        Bash.Continuation or (>= Bash.OpenParen and <= Bash.ArmEnd) => Category.Punctuation,
        Bash.Separator or Bash.Operator => Category.Operator,
        Bash.Word => Category.Name,
        _ => Category.Text,
    })
    {
        Extensions = [".sh", ".bash", ".ksh"],
        Interpreters = ["bash", "sh", "dash", "ash", "ksh"],
        Pairs = BashLexer.Pairs,
    };
}
