namespace Languages;

public ref partial struct XPathLexer
{
    private bool FollowsValue() =>
        PreviousKind is XPath.Type or (>= XPath.Name and <= XPath.String) or XPath.CloseParen or XPath.CloseBracket or XPath.CloseBrace;

    private bool FollowsTypeKeyword() => PreviousKind is XPath.TypeKeyword;

    private void RequireVariable() => BeNameUnlessBefore('$');

    private void RequireBrace() => BeNameUnlessBefore('{');

    private void RequireParen() => BeNameUnlessBefore('(');

    private void BeNameUnlessBefore(char next)
    {
        int blanks = 0;
        while (Peek(blanks) is ' ' or '\t' or '\r' or '\n')
            blanks++;
        if (Peek(blanks) != next)
            Kind = XPath.Name;
    }

    private void ReadComment() => ConsumeNested("(:", ":)");
}
