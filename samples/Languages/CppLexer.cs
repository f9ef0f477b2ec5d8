namespace Languages;

public ref partial struct CppLexer
{
    private bool StartsLine() => PreviousKind is null or Cpp.LineEnd;

    private bool StartsModuleLine() => StartsLine() || PreviousKind is Cpp.Export;

    private bool FollowsInclude() => PreviousKind is Cpp.Include or Cpp.ModuleKeyword;

    private void ReadRawString()
    {
        var delimiter = Text[(Text.IndexOf('"') + 1)..^1];
        while (ConsumeThrough(")"))
        {
            if (TryConsume(delimiter) && TryConsume("\""))
                return;
        }
    }

    // The standard's one exception to the longest match, for the sake of vector<::std::string>.
    private void ReadBracketDigraph()
    {
        if (Peek() == ':' && Peek(1) is not (':' or '>'))
        {
            Consume(-1);
            Kind = Cpp.Operator;
        }
    }
}
