namespace Lexing.Core.Patterns;

/// <summary>Finds the characters with which a pattern can start, so that other positions need not be tried.</summary>
/// <remarks>For <c>-?[0-9]+x</c> they are the minus and the digits.</remarks>
internal static class FirstChars
{
    /// <summary>A set that contains the first character of every non-empty match, and its first UTF-16 unit.</summary>
    public static CharSet Of(Node node) => node switch
    {
        SetNode one => one.Set.HasSupplementary ? one.Set.Union(CharSet.HighSurrogates) : one.Set,
        SequenceNode => CharSet.UnionOf(UpToFirstRequired(node.Children).Select(Of)),
        AlternationNode or GroupNode or RepeatNode => CharSet.UnionOf(node.Children.Select(Of)),
        OpaqueNode { Kind: not OpaqueKind.Anchor } => CharSet.Any,
        _ => CharSet.Empty,
    };

    /// <summary>The items that can be empty at the start of a sequence, and the one after them.</summary>
    private static IEnumerable<Node> UpToFirstRequired(IReadOnlyList<Node> items)
    {
        int optional = items.TakeWhile(item => item.MinLength == 0).Count();
        return items.Take(optional + 1);
    }
}
