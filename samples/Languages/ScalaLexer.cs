namespace Languages;

public ref partial struct ScalaLexer
{
    private void OpenInterpolation()
    {
        bool isTriple = IsNext("\"\"\"");
        Consume(isTriple ? 3 : 1);
        PushMode(isTriple ? "TripleQuoted" : "Quoted");
    }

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
