namespace Languages;

public ref partial struct CLexer
{
    private bool StartsLine() => PreviousKind is null or C.LineEnd;

    private bool FollowsInclude() => PreviousKind is C.Include;
}
