namespace Languages;

// Since Python 3.12 a hole in an f-string may hold any code, even the string's own quotes.
public ref partial struct PythonLexer
{
    private const int MaxOpenHoles = 150;

    private void ReadFString() => ReadString(Text.TrimStart("fFrR"), hasHoles: true, depth: 0);

    private void ReadString(scoped ReadOnlySpan<char> quotes, bool hasHoles, int depth)
    {
        while (!IsAtEnd(quotes))
        {
            if (!TryConsume("{{"))
                ReadPiece(quotes, hasHoles, depth);
        }

        TryConsume(quotes);
    }

    private bool IsAtEnd(scoped ReadOnlySpan<char> quotes) =>
        Peek() < 0 || IsNext(quotes) || (quotes.Length == 1 && Peek() is '\r' or '\n');

    private void ReadPiece(scoped ReadOnlySpan<char> quotes, bool hasHoles, int depth)
    {
        if (hasHoles && TryConsume("{"))
            ReadHole(quotes, depth + 1);
        else if (!TryConsume("\\\r\n"))
            Consume(Peek() == '\\' && Peek(1) is not ('{' or '}') ? 2 : 1);
    }

    private void ReadHole(scoped ReadOnlySpan<char> quotes, int depth)
    {
        if (depth > MaxOpenHoles)
            Fail($"The holes of an f-string nest more than {MaxOpenHoles} deep", Length - 1);

        for (int brackets = 0; ConsumeUntilAny("()[]{}:#'\"");)
        {
            int next = Peek();
            if (next is '\'' or '"')
            {
                ReadInnerString(depth);
                continue;
            }

            Consume();
            switch (next)
            {
                case '}' when brackets == 0:
                    return;
                case ':' when brackets == 0:
                    while (!IsAtEnd(quotes) && Peek() != '}')
                        ReadPiece(quotes, hasHoles: true, depth);
                    break;
                case '#':
                    ConsumeUntilAny("\r\n");
                    break;
                case '(' or '[' or '{':
                    brackets++;
                    break;
                case ')' or ']' or '}' when brackets > 0:
                    brackets--;
                    break;
            }
        }
    }

    private void ReadInnerString(int depth)
    {
        var beforePrefix = Text.TrimEnd("fFrR");
        bool hasHoles = !char.IsLetter(beforePrefix[^1]) && Text[beforePrefix.Length..].ContainsAny("fF");
        int length = IsNext("'''") || IsNext("\"\"\"") ? 3 : 1;
        Consume(length);
        ReadString(Text[^length..], hasHoles, depth);
    }
}
