namespace Lexing.Core.Patterns;

internal static class FirstChars
{
    /// <summary>A set that contains the first character of every non-empty match.</summary>
    public static CharSet Of(Node node) => node switch
    {
        SetNode one => one.Set,
        SequenceNode => CharSet.UnionOf(UpToFirstRequired(node.Children).Select(Of)),
        AlternationNode or GroupNode or RepeatNode => CharSet.UnionOf(node.Children.Select(Of)),
        OpaqueNode { Kind: not OpaqueKind.Anchor } => CharSet.Any,
        _ => CharSet.Empty,
    };

    private static IEnumerable<Node> UpToFirstRequired(IReadOnlyList<Node> items) =>
        items.Take(items.TakeWhile(item => item.MinLength == 0).Count() + 1);
}
