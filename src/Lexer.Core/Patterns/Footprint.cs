namespace Lexing.Core.Patterns;

/// <summary>Bounds the text that a regex can look at. <c>Regex</c> itself cannot say how far it looked.</summary>
internal static class Footprint
{
    public const int Unbounded = int.MaxValue;

    private const int MaxExactCount = 32;

    private static readonly Node Nothing = new SequenceNode([]);
    private static readonly Node DeadEnd = new SetNode(CharSet.Empty);
    private static readonly Node AnyChar = new SetNode(CharSet.Any);

    /// <summary>
    /// A tree for the automaton that never accepts, and whose run goes at least as far as any attempt of the regex.
    /// Order is lost, and a lookahead becomes a side road.
    /// </summary>
    public static Node Ahead(Node root) => new SequenceNode([Loosen(root, root), DeadEnd]);

    /// <summary>How many characters before its start a match can depend on.</summary>
    public static int Behind(Node root) => Capped(1 + root.Descendants().Sum(node => node switch
    {
        LookNode { IsBehind: true } look => (long)MaxLength(look.Body),
        OpaqueNode { Kind: OpaqueKind.Unknown } => Unbounded,
        _ => 0,
    }));

    private static Node Loosen(Node node, Node root) => node switch
    {
        SetNode one => new SetNode(one.Set),
        SequenceNode => new SequenceNode([.. node.Children.Select(child => Loosen(child, root))]),
        AlternationNode => new AlternationNode([.. node.Children.Select(child => Loosen(child, root))]),
        GroupNode group => Loosen(group.Body, root),
        RepeatNode { Max: <= MaxExactCount } loop => new RepeatNode(Loosen(loop.Body, root), loop.Min, loop.Max, isLazy: false),
        RepeatNode loop => new RepeatNode(Loosen(loop.Body, root), Math.Min(loop.Min, 1), RepeatNode.Unbounded, isLazy: false),
        LookNode { IsBehind: false } look => SideRoad(Loosen(look.Body, root)),
        LookNode look when look.Descendants().Any(part => part is LookNode { IsBehind: false } or OpaqueNode) => SideRoad(UpTo(Unbounded, AnyChar)),
        LookNode => Nothing,
        OpaqueNode { Kind: OpaqueKind.Anchor } => SideRoad(new SetNode(CharClasses.LineFeed)),
        OpaqueNode { Kind: OpaqueKind.Backreference } => AnyCapture(root),
        OpaqueNode => UpTo(Unbounded, AnyChar),
        _ => node,
    };

    private static AlternationNode SideRoad(Node road) => new([new SequenceNode([road, DeadEnd]), Nothing]);

    private static RepeatNode UpTo(int count, Node body) => new(body, 0, count <= MaxExactCount ? count : RepeatNode.Unbounded, isLazy: false);

    /// <summary>A backreference may ignore case, so it takes the letters of every case that a group could.</summary>
    private static RepeatNode AnyCapture(Node root)
    {
        var groups = root.Descendants().OfType<GroupNode>().Where(group => group.Captures).ToList();
        var set = CharClasses.FoldAscii(CharSet.UnionOf(groups.SelectMany(group => group.Descendants()).OfType<SetNode>().Select(one => one.Set)));
        set = set.Overlaps(CharSet.NonAscii) ? CharClasses.FoldAscii(set.Union(CharSet.Of('k'))).Union(CharSet.NonAscii) : set;
        return UpTo(groups.Select(group => MaxLength(group.Body)).DefaultIfEmpty().Max(), new SetNode(set));
    }

    private static int MaxLength(Node node) => node switch
    {
        SetNode => 1,
        SequenceNode => Capped(node.Children.Sum(child => (long)MaxLength(child))),
        AlternationNode or GroupNode => node.Children.Max(MaxLength),
        RepeatNode loop => Capped((long)loop.Max * MaxLength(loop.Body)),
        OpaqueNode { Kind: not OpaqueKind.Anchor } => Unbounded,
        _ => 0,
    };

    private static int Capped(long length) => (int)Math.Min(length, Unbounded);
}
