namespace Languages;

public ref partial struct LooseJsonLexer
{
    private void MarkKey()
    {
        int blanks = 0;
        while (Peek(blanks) is ' ' or '\t' or '\r' or '\n')
            blanks++;
        if (Peek(blanks) == ':')
            Kind = LooseJson.Key;
    }
}
