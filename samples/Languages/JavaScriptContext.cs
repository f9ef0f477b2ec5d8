using static Languages.JavaScript;

namespace Languages;

/// <summary>What the brackets around a token mean. The lexers for UTF-16 and for UTF-8 each keep one.</summary>
internal record struct JavaScriptContext
{
    public const string TooDeep = "Brackets nest more than 128 deep";

    // Stacks with a bit for each open bracket, the innermost lowest.
    private UInt128 _controlParens, _objectBraces, _holeBraces;
    private bool _closedValue, _followsControlKeyword;

    public readonly bool IsInHole => Top(_holeBraces);

    public readonly bool ExpectsValue(JavaScript? previous) => previous switch
    {
        CloseParen or CloseBrace => !_closedValue,
        Name or Property or ContextualKeyword or ValueKeyword or Number or JavaScript.String or Regex
            or TemplateEnd or CloseBracket or Increment => false,
        _ => true,
    };

    // In "for await (", a word stands between the keyword and its parentheses.
    public void NoteContextualOperator(JavaScript? previous) => _followsControlKeyword = previous is ControlKeyword;

    /// <summary>Notes a parenthesis, a brace or a hole. False if it is nested too deep.</summary>
    public bool TryEnter(JavaScript opener, JavaScript? previous)
    {
        if (opener is OpenParen)
            return TryPush(ref _controlParens, previous is ControlKeyword || (previous is ContextualOperator && _followsControlKeyword));

        bool isObject = opener is OpenBrace && previous is Operator or OpenParen or OpenBracket or OpenHole;
        return TryPush(ref _holeBraces, opener is OpenHole) && TryPush(ref _objectBraces, isObject);
    }

    public void LeaveParen() => _closedValue = !Pop(ref _controlParens);

    public void LeaveBrace()
    {
        Pop(ref _holeBraces);
        _closedValue = Pop(ref _objectBraces);
    }

    private static bool Top(UInt128 stack) => UInt128.IsOddInteger(stack);

    private static bool TryPush(ref UInt128 stack, bool bit)
    {
        // A zero that falls off comes back when the stack is popped, and a one would not.
        bool fits = !Top(stack >> 127);
        stack = (stack << 1) | (bit ? 1u : 0u);
        return fits;
    }

    private static bool Pop(ref UInt128 stack)
    {
        bool top = Top(stack);
        stack >>= 1;
        return top;
    }
}
