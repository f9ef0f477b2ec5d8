using System.Text.RegularExpressions;
using Lexing;

namespace Targets;

/// <summary>Only rules of the automaton, so that long texts reach the lanes and their vector code.</summary>
[GenerateLexer(Utf8 = true)]
public enum Code
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenPattern("if|else")] Keyword,
    [TokenPattern(@"\p{L}\w*")] Name,
    [TokenPattern(@"-?[0-9][0-9a-fx_]*(?:\.[0-9]+)?")] Number,
    [TokenPattern(@"""(?<body>(?:[^""\\\n]|\\.)*)""")] String,
    [TokenPattern(@"(?s)/\*.*?\*/")] Comment,
    [TokenPattern(@"[<>=]=?|[-+*/;()]")] Sign,
    [TokenUnmatched] Other,
}

/// <summary>Rules that need their regexes, beside one that does not.</summary>
public enum Search
{
    [TokenPattern(@"(?<letter>\p{L})\k<letter>+")] Repeat,
    [TokenPattern(@"(?<=if +)\w+")] Condition,
    [TokenPattern(@"\A.|[a-z]+(?= *\(\))")] Call,
    [TokenPattern("ELSE", Options = RegexOptions.IgnoreCase)] Else,
    [TokenUnmatched] Other,
}

[GenerateLexer(Engine = LexerEngine.Regex, Policy = MatchPolicy.First, MatchTimeoutMilliseconds = 60_000)]
public enum Ordered
{
    [TokenPattern("go+")] Go,
    [TokenPattern(@"\w+")] Word,
}

[TokenFragment("name", "[a-z]+")]
public enum Markup
{
    [TokenPattern("[^<]+")] Text,
    [TokenLiteral("<", Mode = "Default, Tag", Push = "Tag")] Open,
    [TokenLiteral(">", Mode = "Tag", Pop = true)] Close,
    [TokenPattern("(?&name)", Mode = "Tag")] Name,
}

public enum Block
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern(@"\w+")] Name,
    [TokenLiteral("("), TokenPair(nameof(Close))] Open,
    [TokenLiteral(")")] Close,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

[GenerateLexer(Utf8 = true)]
public enum Script
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenPattern("[a-z]+")] Name,
    [TokenLiteral("/")] Divide,
    [TokenPattern("/[a-z]+/", Guard = "ExpectsValue")] Regex,
    [TokenLiteral("(*", Action = "ReadComment")] Comment,
    LaterComment,
}

public ref partial struct ScriptLexer
{
    private string? _firstComment;

    private bool ExpectsValue() => PreviousKind is not Script.Name;

    private void ReadComment()
    {
        string? comment = ConsumeNested("(*", "*)") ? Text.ToString() : null;
        if (comment is null)
            Fail("The comment is not closed");

        // Without [DoesNotReturn] on Fail, this would warn of null.
        Kind = _firstComment is null ? Script.Comment : Script.LaterComment;
        _firstComment ??= comment.Trim();
    }
}

public ref partial struct ScriptUtf8Lexer
{
    private bool ExpectsValue() => PreviousKind is not Script.Name;

    private void ReadComment() => ConsumeNested("(*", "*)"u8);
}

[GenerateLexer(CodePoints = true, Utf8 = true)]
public enum Symbol
{
    [TokenPattern(@"\p{XID_Start}\p{XID_Continue}*")] Name,
    [TokenPattern(@"[\u{1F600}-\u{1F64F}]")] Face,
    [TokenPattern("<|<=|<=>", Longest = true)] Comparison,
    [TokenPattern(".")] Other,
}
