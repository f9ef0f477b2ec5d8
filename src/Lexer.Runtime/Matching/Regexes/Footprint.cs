using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Bounds the text that a regex can look at, from its pattern alone.</summary>
/// <remarks>
/// The bound ahead is a DFA that follows every path of the pattern at once, and never accepts. For <c>a(?!bc)b</c> it is
/// built from <c>a(?:bc∅|)b∅</c>, where ∅ matches nothing: the lookahead has become a branch that reads its text and dies.
/// The DFA forgets the order of the paths, so a lazy loop such as <c>.*?</c> runs as far as a greedy one.
/// </remarks>
internal static class Footprint
{
    public const int Unbounded = int.MaxValue;

    /// <summary>A loop with a higher count is taken as unbounded, to keep the DFA small.</summary>
    private const int MaxExactCount = 32;

    private const long DfaBudget = 400_000;

    private static readonly Node Empty = new SequenceNode([]);
    private static readonly Node Failure = new SetNode(CharSet.Empty);
    private static readonly Node AnyText = UpTo(Unbounded, new SetNode(CharSet.Any));

    /// <summary>A DFA whose run ends at or after the last character that any attempt of the regex can look at.</summary>
    public static TransitionTable Ahead(Node root) =>
        new(Budget.Try(() => Determinize(Widen(root, root), root)) ?? Determinize(AnyText, root));

    /// <summary>How many characters before its start a match can depend on.</summary>
    public static int Behind(Node root)
    {
        if (root is OpaqueNode { Kind: OpaqueKind.Unknown } unknown)
            return unknown.Tree is null ? Unbounded : Behind(unknown.Tree);

        // Lookbehinds may nest, so their lengths add up. An anchor at the far end reads one character more.
        var lookbehinds = root.Descendants().OfType<LookNode>().Where(look => look.IsBehind);
        return Capped(lookbehinds.Sum(look => (long)MaxLength(look.Body)) + 1);
    }

    private static Dfa Determinize(Node widened, Node root)
    {
        var neverAccepting = new SequenceNode([widened, Failure]) { Semantics = root.Semantics & Semantics.CodePoints };
        return Determinizer.Build([[new(0, neverAccepting)]], firstRuleWins: false, new Budget(DfaBudget));
    }

    /// <summary>A tree that an automaton can run, and that reads at least what the node reads.</summary>
    private static Node Widen(Node node, Node root) => node switch
    {
        SequenceNode => new SequenceNode([.. node.Children.Select(child => Widen(child, root))]),
        AlternationNode => new AlternationNode([.. node.Children.Select(child => Widen(child, root))]),
        GroupNode group => Widen(group.Body, root),
        RepeatNode { Max: <= MaxExactCount } loop => new RepeatNode(Widen(loop.Body, root), loop.Min, loop.Max, isLazy: false),
        RepeatNode loop => new RepeatNode(Widen(loop.Body, root), Math.Min(loop.Min, 1), RepeatNode.Unbounded, isLazy: false),
        LookNode { IsBehind: false } lookahead => ReadWithoutConsuming(Widen(lookahead.Body, root)),
        LookNode lookbehind => MayLookAhead(lookbehind) ? ReadWithoutConsuming(AnyText) : Empty,
        LastLineEndNode => ReadWithoutConsuming(new SetNode(CharClasses.LineFeed)),
        MatchStartNode => Empty,
        OpaqueNode { Kind: OpaqueKind.Backreference } => AnyCapture(root),
        OpaqueNode => AnyText,
        _ => node,
    };

    private static bool MayLookAhead(LookNode lookbehind) =>
        lookbehind.Descendants().Any(part => part is LookNode { IsBehind: false } or LastLineEndNode or OpaqueNode);

    private static AlternationNode ReadWithoutConsuming(Node node) => new([new SequenceNode([node, Failure]), Empty]);

    private static RepeatNode UpTo(int count, Node body) =>
        new(body, 0, count <= MaxExactCount ? count : RepeatNode.Unbounded, isLazy: false);

    /// <summary>Matches whatever a group of the pattern could capture, in any case, since a backreference may ignore case.</summary>
    private static RepeatNode AnyCapture(Node root)
    {
        var groups = root.Descendants().OfType<GroupNode>().Where(group => group.Captures).ToList();
        var sets = groups.SelectMany(group => group.Descendants()).OfType<SetNode>().Select(one => one.Set);
        int longest = groups.Select(group => MaxLength(group.Body)).DefaultIfEmpty().Max();
        return UpTo(longest, new SetNode(InAnyCase(CharSet.UnionOf(sets))));
    }

    /// <summary>Categories cannot be folded, so a set that goes beyond ASCII gets all that is beyond it.</summary>
    private static CharSet InAnyCase(CharSet set) => CaseFolding.Fold(set.Overlaps(CharSet.NonAscii) ? set.Union(CharSet.NonAscii) : set);

    private static int MaxLength(Node node) => node switch
    {
        SetNode => 1,
        SequenceNode => Capped(node.Children.Sum(child => (long)MaxLength(child))),
        AlternationNode or GroupNode or ConditionalNode => node.Children.Max(MaxLength),
        RepeatNode loop => Capped((long)loop.Max * MaxLength(loop.Body)),
        OpaqueNode { Kind: not OpaqueKind.Anchor } => Unbounded,
        _ => 0,
    };

    private static int Capped(long length) => (int)Math.Min(length, Unbounded);
}
