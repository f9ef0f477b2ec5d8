namespace Languages;

public ref partial struct JFlexLexer
{
    private bool StartsLine() => PreviousKind is JFlex.LineEnd;

    private bool FollowsStates() => PreviousKind is JFlex.States;

    private bool FollowsMacroName() => PreviousKind is JFlex.MacroName;

    private void KeepName() => Consume(Text.TrimEnd("= \t").Length - Length);

    // A class may hold other classes, and strings in which a bracket is plain.
    private void ReadClass()
    {
        for (int depth = 1; depth > 0 && ConsumeUntilAny("[]\"\\\r\n") && !IsAtLineEnd();)
        {
            if (TryConsume("["))
                depth++;
            else if (TryConsume("]"))
                depth--;
            else if (Peek() == '"')
                ReadQuoted("\"");
            else
                ReadCharacter();
        }
    }

    // Braces in Java's strings and comments do not count.
    private void ReadAction()
    {
        for (int depth = 1; depth > 0 && ConsumeUntilAny("{}\"'/");)
        {
            if (TryConsume("{"))
                depth++;
            else if (TryConsume("}"))
                depth--;
            else if (TryConsume("//"))
                ConsumeUntilAny("\r\n");
            else if (TryConsume("/*"))
                ConsumeThrough("*/");
            else if (!TryConsume("/"))
                ReadQuoted(IsNext("\"\"\"") ? "\"\"\"" : IsNext("\"") ? "\"" : "'");
        }
    }

    private void ReadQuoted(string quotes)
    {
        Consume(quotes.Length);
        while (!TryConsume(quotes) && Peek() >= 0 && (quotes.Length > 1 || !IsAtLineEnd()))
            ReadCharacter();
    }

    private void ReadCharacter() => Consume(Peek() == '\\' && Peek(1) is not ('\r' or '\n') ? 2 : 1);

    private bool IsAtLineEnd() => Peek() is '\r' or '\n';

    private void ReadNestedComment() => ConsumeNested("/*", "*/");
}
