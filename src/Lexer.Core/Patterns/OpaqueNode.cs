namespace Lexing.Core.Patterns;

/// <summary>A construct that no automaton can run.</summary>
internal class OpaqueNode(OpaqueKind kind, string description) : Node
{
    public OpaqueKind Kind => kind;
    public string Description => description;

    /// <summary>
    /// The tree of a pattern with conditionals, balancing groups or the ECMAScript option. Only the backtracking matcher follows
    /// those, so the tree is no child of this node, and every analysis takes the whole pattern as unknown.
    /// </summary>
    public Node? Tree { get; init; }
}

/// <summary><c>\G</c>, which passes where the match starts.</summary>
internal sealed class MatchStartNode() : OpaqueNode(OpaqueKind.Anchor, @"'\G'");

/// <summary><c>\1</c> or <c>\k&lt;name&gt;</c>.</summary>
internal sealed class BackreferenceNode(string group, bool ignoresCase) : OpaqueNode(OpaqueKind.Backreference, "a backreference")
{
    /// <summary>The group's name or number.</summary>
    public string Group => group;

    public bool IgnoresCase => ignoresCase;
}

internal enum OpaqueKind
{
    /// <summary>Consumes nothing, and looks at no character.</summary>
    Anchor,

    /// <summary>Consumes a copy of what a group matched.</summary>
    Backreference,

    /// <summary>Could consume, and look at, anything.</summary>
    Unknown,
}
