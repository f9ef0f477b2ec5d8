namespace Languages;

public ref partial struct LuaLexer
{
    // The closer has as many equals signs as the opener.
    private void ReadLongBracket()
    {
        var level = Text.TrimStart('-')[1..^1];
        while (ConsumeThrough("]"))
        {
            if (TryConsume(level) && TryConsume("]"))
                return;
        }
    }
}
