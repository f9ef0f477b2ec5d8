namespace Lexing.Tests.Streams;

/// <summary>Runs wholly on the automaton.</summary>
public enum Log
{
    [TokenPattern(@"[ \t\r\n]+", Skip = true)] Space,
    [TokenPattern("[a-z]+")] Word,
    [TokenPattern(@"(?<whole>[0-9]+)(?:\.(?<fraction>[0-9]+))?")] Number,
    [TokenPattern(@"'(?:[^'\\]|\\.)*'")] Quoted,
    [TokenLiteral("\uD83D\uDE80")] Rocket,
    [TokenLiteral(".")] Dot,
    [TokenLiteral(";")] Semicolon,
    [TokenLiteral("=")] Assign,
    [TokenLiteral("==")] Equal,
}

/// <summary>Takes any text, and its rules look beyond their tokens.</summary>
public enum Context
{
    // A regex's loop over a range such as [a-z] allocates until the JIT optimises it.
    [TokenPattern(@"(?<=key: )(?<initial>[a-z])\p{Ll}*")] Value,
    [TokenPattern(@"\p{Ll}+(?=\(\))")] Call,
    [TokenPattern("[a-z]+")] Word,
    [TokenPattern(@"\A#")] Shebang,
    [TokenPattern(@"(?m)^-")] Bullet,
    [TokenPattern(@"!\z")] Last,
    [TokenLiteral("\r")] Return,
    [TokenLiteral("\n")] Feed,
    [TokenUnmatched] Other,
    [TokenEnd] End,
}

/// <summary>Its patterns put no bound on how far they look. Atomic groups keep them on their regexes.</summary>
public enum Far
{
    [TokenPattern(@"(?>a)(?=[^!]*!)")] Warned,
    [TokenPattern(@"(?>b)(?![^!]*!)")] Calm,
    [TokenPattern(@"(?<=<[^>]*)c")] Inside,
    [TokenUnmatched(Skip = true)] Other,
}

/// <summary>Its action tells whether the line and column that it was given are those written in the token.</summary>
public enum Outline
{
    [TokenPattern(" +", Skip = true)] Space,
    [TokenLiteral("@", Action = "CheckPlace")] Misplaced,
    Placed,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

public ref partial struct OutlineLexer
{
    private void CheckPlace()
    {
        ConsumeThrough(";");
        Kind = Text.SequenceEqual($"@{Line}:{Column};") ? Outline.Placed : Outline.Misplaced;
    }
}

/// <summary>Gives back any text.</summary>
public enum Verbatim
{
    [TokenPattern(@"[\s\S]{1,2}")] Piece,
}

public enum Munch
{
    [TokenPattern("k(?:.*z)?")] Key,
}

[GenerateLexer(MatchTimeoutMilliseconds = 50)]
public enum Slow
{
    [TokenLiteral("\n")] Break,
#pragma warning disable // The pattern is meant to backtrack without end.
    [TokenPattern(@"(x+x+)+\1(?=y)")] Run,
#pragma warning restore
}
