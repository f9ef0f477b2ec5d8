namespace Languages;

public ref partial struct ScalaLexer
{
    private void OpenInterpolation()
    {
        bool isTriple = IsNext("\"\"\"");
        Consume(isTriple ? 3 : 1);
        PushMode(isTriple ? "TripleQuoted" : "Quoted");
    }

    private void ReadNestedComment() => ConsumeNested("/*", "*/");
}
