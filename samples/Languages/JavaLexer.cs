namespace Languages;

public ref partial struct JavaLexer
{
    private void ReadContextualKeyword()
    {
        int blanks = 0;
        while (Peek(blanks) is ' ' or '\t' or '\f' or '\r' or '\n')
            blanks++;

        int next = Peek(blanks), then = Peek(blanks + 1);
        bool startsValue = next is '"' or '\'' or '_' or '$' or '(' || char.IsLetterOrDigit((char)next)
            || (next is '-' or '!' or '~' && then is not (' ' or '=' or '>'));
        if (blanks == 0 || !startsValue || IsNext(" instanceof "))
            Kind = Java.Name;
    }
}
