namespace Languages;

public ref partial struct SqlLexer
{
    private void ReadDollarQuoted() => ConsumeThrough(Text);

    private void ReadNestedComment() => ConsumeNested("/*", "*/");
}
