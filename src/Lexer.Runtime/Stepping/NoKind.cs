namespace Lexing.Stepping;

/// <summary>A value that is no kind: for an enum the first from -1 down with no member, for an int -1, and otherwise the default.</summary>
internal static class NoKind<TKind>
{
    public static readonly TKind Value = Find();

    private static TKind Find()
    {
        if (!typeof(TKind).IsEnum)
            return -1 is TKind number ? number : default!;

        // An enum of bytes may have a member for every value.
        var candidates = Enumerable.Range(1, 1 << 16).Select(step => Enum.ToObject(typeof(TKind), -step));
        return candidates.FirstOrDefault(value => !Enum.IsDefined(typeof(TKind), value)) is TKind unused ? unused : default!;
    }
}
