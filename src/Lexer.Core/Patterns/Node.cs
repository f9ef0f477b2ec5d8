namespace Lexing.Core.Patterns;

/// <summary>A part of a parsed pattern. Options are already applied: a node means the same wherever it stands.</summary>
internal abstract class Node
{
    /// <summary>Where the part stands in the pattern's text.</summary>
    public PatternSpan Span { get; set; }

    /// <summary>How the whole pattern is matched. Only the root has it.</summary>
    public Semantics Semantics { get; set; }

    /// <summary>The fewest characters that the part can consume, capped well below overflow.</summary>
    public virtual int MinLength => 0;

    public virtual IReadOnlyList<Node> Children => [];

    /// <summary>Whether a backtracking matcher has more than one way to try here.</summary>
    public bool IsChoice => this is AlternationNode or RepeatNode { IsVariable: true };

    /// <summary>This node and all below it, parents first.</summary>
    public IEnumerable<Node> Descendants()
    {
        var pending = new Stack<Node>([this]);
        while (pending.Count > 0)
        {
            var node = pending.Pop();
            yield return node;
            for (int i = node.Children.Count - 1; i >= 0; i--)
                pending.Push(node.Children[i]);
        }
    }

    /// <summary>Whether it has a lookaround or an anchor that is more than a <see cref="PeekNode"/>.</summary>
    public bool HasLongLookahead() => Descendants().Any(node => node is LookNode or LastLineEndNode);

    public bool HasLazyLoop() => Descendants().Any(node => node is RepeatNode { IsLazy: true, IsVariable: true });

    /// <summary>What is inside any parentheses around the whole node.</summary>
    public Node WithoutGroups() => this is GroupNode group ? group.Body.WithoutGroups() : this;

    /// <summary>The top-level alternatives, inside any parentheses. A node that is no alternation is its own only alternative.</summary>
    public IReadOnlyList<Node> Alternatives()
    {
        var inner = WithoutGroups();
        return inner is AlternationNode ? inner.Children : [inner];
    }

    protected static int Capped(long length) => (int)Math.Min(length, 1 << 30);
}

/// <summary>One character of a set.</summary>
internal sealed class SetNode(CharSet set) : Node
{
    public CharSet Set => set;

    public override int MinLength => 1;
}

internal sealed class SequenceNode(IReadOnlyList<Node> items) : Node
{
    public override int MinLength { get; } = Capped(items.Sum(item => (long)item.MinLength));
    public override IReadOnlyList<Node> Children => items;
}

/// <summary>Alternatives, of which an earlier one is preferred.</summary>
internal sealed class AlternationNode(IReadOnlyList<Node> alternatives) : Node
{
    public override int MinLength { get; } = alternatives.Min(alternative => alternative.MinLength);
    public override IReadOnlyList<Node> Children => alternatives;
}

/// <summary>A node that holds one other.</summary>
internal abstract class WrapperNode(Node body) : Node
{
    public Node Body { get; } = body;
    public override IReadOnlyList<Node> Children { get; } = [body];
}

internal sealed class RepeatNode(Node body, int min, int max, bool isLazy) : WrapperNode(body)
{
    public const int Unbounded = int.MaxValue;

    public int Min => min;
    public int Max => max;
    public bool IsLazy => isLazy;
    public bool IsVariable => min != max;
    public override int MinLength { get; } = Capped((long)body.MinLength * min);
}

/// <summary>A pair of parentheses. <paramref name="name"/> is null unless the group has a name.</summary>
internal sealed class GroupNode(Node body, string? name, bool isAtomic) : WrapperNode(body)
{
    public string? Name { get; } = name;
    public bool IsAtomic => isAtomic;
    public bool Captures { get; init; } = name is not null;

    /// <summary>For a balancing group, the group whose last capture it removes: <c>open</c> in <c>(?&lt;-open&gt;)</c>.</summary>
    public string? Balances { get; init; }

    public override int MinLength { get; } = body.MinLength;
}

/// <summary>A lookaround that is more than a <see cref="PeekNode"/>.</summary>
internal sealed class LookNode(Node body, bool isBehind, bool isNegated) : WrapperNode(body)
{
    public bool IsBehind => isBehind;
    public bool IsNegated => isNegated;
}

/// <summary><c>\Z</c>, or <c>$</c> without the Multiline option: the end of the text, or a line feed that ends it.</summary>
internal sealed class LastLineEndNode : Node;

/// <summary><c>(?(condition)yes|no)</c>. It stands only in an <see cref="OpaqueNode.Tree"/>.</summary>
internal sealed class ConditionalNode(Node condition, string? name, Node yes, Node no) : Node
{
    public Node Condition => condition;

    /// <summary>The condition's text, if it is one word. Where a group has that name, the test is whether it has captured.</summary>
    public string? Name => name;

    public Node Yes => yes;
    public Node No => no;
    public override IReadOnlyList<Node> Children => [condition, yes, no];
}

/// <summary>
/// A test of one neighbouring character, as in <c>(?!\d)</c> or <c>^</c>. It passes if the neighbour is in
/// <paramref name="set"/>, or if there is none and <paramref name="passesAtEdge"/> is true.
/// </summary>
internal sealed class PeekNode(bool isBehind, CharSet set, bool passesAtEdge) : Node
{
    public bool IsBehind => isBehind;
    public CharSet Set => set;
    public bool PassesAtEdge => passesAtEdge;
}

/// <summary><c>\b</c>, or negated <c>\B</c>.</summary>
internal sealed class BoundaryNode(CharSet word, bool isNegated) : Node
{
    /// <summary>The characters that make up a word.</summary>
    public CharSet Word => word;

    public bool IsNegated => isNegated;
}
