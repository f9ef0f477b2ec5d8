namespace Languages;

public ref partial struct JavaScriptLexer
{
    private JavaScriptContext _context;

    private readonly bool FollowsDot() => PreviousKind is JavaScript.Dot;

    private readonly bool IsInHole() => _context.IsInHole;

    private readonly bool ExpectsValue() => _context.ExpectsValue(PreviousKind);

    private void ReadComment() => ConsumeThrough("*/");

    private void ReadTemplateText()
    {
        while (ConsumeUntilAny("`$\\") && Peek() != '`' && !IsNext("${"))
            Consume(Peek() == '\\' ? 2 : 1);
    }

    private void ReadContextualOperator() => _context.NoteContextualOperator(PreviousKind);

    private void Enter()
    {
        if (!_context.TryEnter(Kind, PreviousKind))
            Fail(JavaScriptContext.TooDeep);
    }

    private void LeaveParen() => _context.LeaveParen();

    private void LeaveBrace() => _context.LeaveBrace();
}

// The UTF-8 lexer is another struct, so it needs callbacks of its own. Their code is the same.
public ref partial struct JavaScriptUtf8Lexer
{
    private JavaScriptContext _context;

    private readonly bool FollowsDot() => PreviousKind is JavaScript.Dot;

    private readonly bool IsInHole() => _context.IsInHole;

    private readonly bool ExpectsValue() => _context.ExpectsValue(PreviousKind);

    private void ReadComment() => ConsumeThrough("*/");

    private void ReadTemplateText()
    {
        while (ConsumeUntilAny("`$\\") && Peek() != '`' && !IsNext("${"))
            Consume(Peek() == '\\' ? 2 : 1);
    }

    private void ReadContextualOperator() => _context.NoteContextualOperator(PreviousKind);

    private void Enter()
    {
        if (!_context.TryEnter(Kind, PreviousKind))
            Fail(JavaScriptContext.TooDeep);
    }

    private void LeaveParen() => _context.LeaveParen();

    private void LeaveBrace() => _context.LeaveBrace();
}
