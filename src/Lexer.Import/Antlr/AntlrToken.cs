namespace Lexing.Import.Antlr;

/// <summary>The tokens of a <c>.g4</c> file. Words such as <c>mode</c> are names, since their place decides what they mean.</summary>
internal enum AntlrToken
{
    [TokenPattern(@"[\s\uFEFF]+", Skip = true)] Space,
    [TokenPattern(@"//[^\r\n]*")] LineComment,
    [TokenLiteral("/*", Action = "ReadComment")] BlockComment,

    [TokenPattern(@"[\p{L}\p{Nl}][\w\p{Nl}\p{Mc}·]*")] Name,
    [TokenPattern("[0-9]+")] Number,
    [TokenPattern(@"'(?:[^'\\\n]|\\.)*'")] String,
    [TokenPattern(@"\[(?:[^\]\\\n]|\\.)*\]", Guard = "IsSetExpected")] Set,
    [TokenLiteral("[", Guard = "AreArgumentsExpected", Action = "ReadArguments")] Arguments,
    [TokenLiteral("{", Guard = "IsCodeExpected", Action = "ReadCode")] Code,

    [TokenLiteral("{")] OpenBrace,
    [TokenLiteral("}")] CloseBrace,
    [TokenLiteral("(")] OpenParen,
    [TokenLiteral(")")] CloseParen,
    [TokenLiteral("<")] Less,
    [TokenLiteral(">")] Greater,
    [TokenLiteral(":")] Colon,
    [TokenLiteral("::")] Scope,
    [TokenLiteral(";")] Semicolon,
    [TokenLiteral(",")] Comma,
    [TokenLiteral("="), TokenLiteral("+=")] Assign,
    [TokenLiteral("->")] Arrow,
    [TokenLiteral("|")] Or,
    [TokenLiteral("?")] Question,
    [TokenLiteral("*")] Star,
    [TokenLiteral("+")] Plus,
    [TokenLiteral("~")] Not,
    [TokenLiteral(".")] Dot,
    [TokenLiteral("..")] Range,
    [TokenLiteral("@")] At,
    [TokenLiteral("#")] Hash,
    [TokenEnd] End,
}

internal ref partial struct AntlrTokenLexer
{
    /// <summary>Whether <c>[</c> starts arguments in the target's language, and not a set.</summary>
    public bool IsInParserRule;

    /// <summary>Whether <c>{</c> starts a list, as after <c>options</c>, and not code.</summary>
    public bool IsBeforeList;

    private readonly bool IsSetExpected() => !IsInParserRule;

    private readonly bool AreArgumentsExpected() => IsInParserRule;

    private readonly bool IsCodeExpected() => !IsBeforeList;

    /// <summary>ANTLR lets the end of the file close a comment.</summary>
    private void ReadComment() => ConsumeThrough("*/");

    private void ReadArguments() => ReadNested('[', ']');

    private void ReadCode() => ReadNested('{', '}');

    /// <summary>Reads code of any target language to its closing bracket. Brackets in strings and comments do not count.</summary>
    private void ReadNested(char open, char close)
    {
        for (int depth = 1; depth > 0;)
        {
            int next = Peek();
            if (next < 0)
            {
                Fail($"This '{open}' is never closed");
            }
            else if (TryConsume("//"))
            {
                ConsumeUntil("\n");
            }
            else if (TryConsume("/*"))
            {
                ConsumeThrough("*/");
            }
            else
            {
                depth += next == open ? 1 : next == close ? -1 : 0;
                Consume(next == '\\' ? 2 : next is '"' or '\'' ? QuotedLength(next) : 1);
            }
        }
    }

    /// <summary>The length of the string that comes next, or 1 if its quote has no partner on its line.</summary>
    private int QuotedLength(int quote)
    {
        for (int offset = 1; Peek(offset) is not (-1 or '\n') and int next; offset += next == '\\' ? 2 : 1)
        {
            if (next == quote)
                return offset + 1;
        }

        return 1;
    }
}
