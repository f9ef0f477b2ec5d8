using Lexing;

namespace ReleasedLibrary;

/// <summary>Words and operators in one mode, which release 0.1 took as chunks within <c>MoveNext</c>.</summary>
[GenerateLexer(Utf8 = true)]
public enum Code
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenLiteral("if"), TokenLiteral("else"), TokenLiteral("while")] Keyword,
    [TokenPattern(@"[\p{L}_]\w*")] Name,
    [TokenPattern(@"[0-9]+(\.[0-9]+)?")] Number,
    [TokenPattern(@"""([^""\\\n]|\\.)*""")] String,
    [TokenPattern(@"/\*(.|\n)*?\*/")] Comment,
    [TokenPattern(@"[<>=]=?|[-+*/;.]")] Operator,
    [TokenPattern(@"\B#\w+\b")] Tag,
    [TokenUnmatched] Other,
    [TokenEnd] End,
}

/// <summary>Modes, with chunks in the step. Unmatched text is an error.</summary>
[GenerateLexer(Utf8 = true)]
public enum Markup
{
    [TokenPattern("[^<>]+")] Text,
    [TokenLiteral("<", Mode = "Default, Tag", Push = "Tag")] Open,
    [TokenLiteral(">", Mode = "Tag", Pop = true)] Close,
    [TokenPattern(@"\s+", Mode = "Tag", Skip = true)] Space,
    [TokenPattern("[a-z]+", Mode = "Tag")] Name,
    [TokenPattern("[=/]", Mode = "Tag")] Sign,
    [TokenLiteral("'", Mode = "Tag", Switch = "Value"), TokenLiteral("'", Mode = "Value", Switch = "Tag")] Quote,
    [TokenPattern("[^']+", Mode = "Value")] Value,
}

[GenerateLexer(Utf8 = true)]
public enum Block
{
    [TokenPattern(@"[ \t]+", Skip = true)] Space,
    [TokenPattern(@"#[^\r\n]*"), TokenTrivia] Comment,
    [TokenPattern(@"\w+")] Name,
    [TokenLiteral(":")] Colon,
    [TokenLiteral("("), TokenPair(nameof(Close))] Open,
    [TokenLiteral(")")] Close,
    [TokenNewline] Newline,
    [TokenIndent] Indent,
    [TokenDedent] Dedent,
}

/// <summary>Guards and actions, which call every helper.</summary>
public enum Script
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenPattern("[a-z]+", Action = "ReadName")] Name,
    [TokenLiteral("/")] Divide,
    [TokenPattern(@"/[^/\n]+/", Guard = "ExpectsValue")] Regex,
    [TokenPattern(@"%[a-z]+", Guard = "StartsLaterLine")] Directive,
    [TokenLiteral("(*", Action = "SkipComment")] Comment,
    [TokenLiteral("--", Action = "ReadLine")] Remark,
    [TokenLiteral("[[", Action = "ReadRaw")] Raw,
    [TokenPattern("<<(?<tag>[A-Z]+)", Action = "ReadHeredoc")] Heredoc,
    [TokenLiteral("{", Action = "OpenList")] Open,
    [TokenLiteral("}", Mode = "List, Tail", Action = "CloseList")] Close,
    [TokenLiteral("|", Mode = "List", Action = "StartTail")] Bar,
    [TokenPattern("[^|}]+", Mode = "List"), TokenPattern("[^}]+", Mode = "Tail")] Item,
    [TokenUnmatched] Other,
    Call,
    EvenClose,
}

public ref partial struct ScriptLexer
{
    private bool _isOdd;

    private bool ExpectsValue() => PreviousKind is not (Script.Name or Script.Regex);

    private bool StartsLaterLine() => Column == 1 && Line > 1;

    private void ReadName()
    {
        if (Peek() == '?')
            Consume();
        else if (IsNext("(X", ignoreCase: true) || IsNext("()"))
            Kind = Script.Call;
    }

    private void SkipComment()
    {
        if (!ConsumeNested("(*", "*)"))
            Fail("The comment is not closed", 1);
        SkipToken();
    }

    private void ReadLine() => ConsumeUntilAny("\r\n");

    private void ReadRaw() => ConsumeUntil("]]");

    private void ReadHeredoc()
    {
        var tag = Capture("tag");
        bool isClosed = false;
        while (!isClosed && ConsumeThrough("\n"))
            isClosed = TryConsume(tag);
    }

    private void OpenList() => PushMode("List");

    private void StartTail() => SwitchMode("Tail");

    private void CloseList()
    {
        PopMode();
        _isOdd = !_isOdd;
        if (!_isOdd)
            Kind = Script.EvenClose;
    }
}

/// <summary>A search, with rules on the automaton beside rules that need their regexes.</summary>
public enum Search
{
    [TokenPattern(@"(?<tag>['""]).*?\k<tag>")] Quoted,
    [TokenPattern(@"(?<=\$\s*)[0-9]+")] Price,
    [TokenPattern(@"(?<tag>[a-z]+)(?=\s*\(\))")] Call,
    [TokenPattern(@"(?<tag>[a-z]+)@[a-z]+")] Address,
    [TokenUnmatched(Skip = true)] Other,
}

[GenerateLexer(Engine = LexerEngine.Regex, Policy = MatchPolicy.First)]
public enum Ordered
{
    [TokenPattern(@"\s+", Skip = true)] Space,
    [TokenLiteral("rem", IgnoreCase = true)] Remark,
    [TokenLiteral("go")] Go,
    [TokenPattern(@"\w+")] Word,
}

/// <summary>An automaton that release 0.1 found too large to be code, and ran from a table.</summary>
[GenerateLexer(Utf8 = true)]
public enum Large
{
    [TokenPattern("[xy]*x[xy]{11}")] Window,
    [TokenPattern("[xyé]")] Letter,
    [TokenPattern(@"\s+", Skip = true)] Space,
}
