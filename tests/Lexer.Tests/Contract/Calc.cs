namespace Lexing.Tests.Contract;

public enum Calc
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenPattern(@"[a-z]\w*")] Name,
    [TokenLiteral("let")] Let,
    [TokenPattern(@"\d+(\.\d+)?")][TokenPattern("0x[0-9a-f]+")] Number,
#pragma warning disable LEX005 // Shows that alternatives are tried in order.
    [TokenPattern("=|==")] Assign,
#pragma warning restore LEX005
    Ruleless,
}

/// <summary>Values run against the source order, which alone decides a tie.</summary>
[GenerateLexer(Name = "Sentence")]
public enum Prose
{
    [TokenPattern("[a-z]+")] Lower = 9,
    [TokenPattern(@"\w+")] Word = 2,
    [TokenPattern(@"\s+", Skip = true)] Space = 1,
    [TokenEnd] End = 0,
}
