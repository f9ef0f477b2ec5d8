namespace Languages;

public ref partial struct SqlLexer
{
    private void ReadDollarQuoted() => ConsumeThrough(Text);

    private void ReadNestedComment()
    {
        for (int depth = 1; depth > 0 && ConsumeUntilAny("/*");)
        {
            if (TryConsume("/*"))
                depth++;
            else if (TryConsume("*/"))
                depth--;
            else
                Consume();
        }
    }
}
