using static Languages.JavaScript;

namespace Languages;

public ref partial struct JavaScriptLexer
{
    // Stacks with a bit for each open bracket, the innermost lowest.
    private UInt128 _controlParens, _objectBraces, _holeBraces;
    private bool _closedValue, _followsControlKeyword;

    private readonly bool FollowsDot() => PreviousKind is Dot;

    private readonly bool IsInHole() => Top(_holeBraces);

    private readonly bool ExpectsValue() => PreviousKind switch
    {
        CloseParen or CloseBrace => !_closedValue,
        Name or Property or ContextualKeyword or ValueKeyword or Number or JavaScript.String or Regex
            or TemplateEnd or CloseBracket or Increment => false,
        _ => true,
    };

    private void ReadComment() => ConsumeThrough("*/");

    private void ReadTemplateText()
    {
        while (ConsumeUntilAny("`$\\") && Peek() != '`' && !IsNext("${"))
            Consume(Peek() == '\\' ? 2 : 1);
    }

    // In "for await (", a word stands between the keyword and its parentheses.
    private void ReadContextualOperator() => _followsControlKeyword = PreviousKind is ControlKeyword;

    private void EnterParen() =>
        _controlParens = Pushed(_controlParens, PreviousKind is ControlKeyword || (PreviousKind is ContextualOperator && _followsControlKeyword));

    private void LeaveParen() => _closedValue = !Pop(ref _controlParens);

    private void EnterHole()
    {
        _holeBraces = Pushed(_holeBraces, true);
        _objectBraces = Pushed(_objectBraces, false);
    }

    private void EnterBrace()
    {
        _holeBraces = Pushed(_holeBraces, false);
        _objectBraces = Pushed(_objectBraces, PreviousKind is Operator or OpenParen or OpenBracket or OpenHole);
    }

    private void LeaveBrace()
    {
        Pop(ref _holeBraces);
        _closedValue = Pop(ref _objectBraces);
    }

    private static bool Top(UInt128 stack) => UInt128.IsOddInteger(stack);

    private UInt128 Pushed(UInt128 stack, bool bit)
    {
        // A zero that falls off comes back when the stack is popped, and a one would not.
        if (Top(stack >> 127))
            Fail("Brackets nest more than 128 deep");
        return (stack << 1) | (bit ? 1u : 0u);
    }

    private static bool Pop(ref UInt128 stack)
    {
        bool top = Top(stack);
        stack >>= 1;
        return top;
    }
}
