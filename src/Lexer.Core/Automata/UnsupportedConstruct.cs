using Lexing.Core.Patterns;

namespace Lexing.Core.Automata;

/// <summary>Why the automaton cannot reproduce a pattern's match, and the part of the pattern at fault.</summary>
internal sealed record UnsupportedConstruct(string Description, PatternSpan Span)
{
    /// <summary>The first one in a pattern, or null if the automaton can run all of it.</summary>
    public static UnsupportedConstruct? Find(Node root)
    {
        // Where only the longest match counts, a loop may match nothing, unless the order of a lazy loop is at stake.
        bool isLongest = root.Semantics.HasFlag(Semantics.Longest);
        bool hasOrder = !isLongest || root.HasLazyLoop();
        foreach (var node in root.Descendants())
        {
            if ((Describe(node, hasOrder) ?? (isLongest ? null : DescribeRewriting(node, root.Semantics))) is { } description)
                return new(description, node.Span);
        }

        return null;
    }

    private static string? Describe(Node node, bool hasOrder) => node switch
    {
        OpaqueNode opaque => opaque.Description,
        LookNode { IsBehind: true } look when !ReadsOneCharacter(look.Body) => "a lookbehind of more than one character",
        LookNode when node.Descendants().Any(part => part is GroupNode { Name: not null }) => "a named group inside a lookaround",
        GroupNode { IsAtomic: true } => "an atomic group",
        RepeatNode { Max: > 1, Body.MinLength: 0 } when hasOrder => "a loop whose body can match nothing",
        _ => null,
    };

    /// <summary>The places where <c>Regex</c> changes a pattern's meaning as it optimizes it.</summary>
    private static string? DescribeRewriting(Node node, Semantics semantics) => node switch
    {
        RepeatNode loop when MayBeMerged(loop) => "a counted loop directly inside a loop",

        // Over code points, Regex gets lookarounds in place of a boundary.
        _ when semantics.HasFlag(Semantics.CodePoints) => null,
        SequenceNode when EndsLoopOfNonWordsWithBoundary(node) => @"a loop over a negated class before '\b'",
        SequenceNode when EndsLoopWithNonBoundary(node) => @"a loop over more than word characters before '\B'",
        _ => null,
    };

    /// <summary>Whether each alternative is one character or an assertion, as in <c>^|,|\s</c>.</summary>
    private static bool ReadsOneCharacter(Node node) => node is GroupNode or AlternationNode
        ? node.Children.All(ReadsOneCharacter)
        : node is SetNode or PeekNode or BoundaryNode or LookNode or LastLineEndNode;

    /// <summary>.NET 10 takes <c>[^a-z]</c> for word characters, and so never backtracks into its loop from a <c>\b</c>.</summary>
    private static bool EndsLoopOfNonWordsWithBoundary(Node sequence) =>
        sequence.Descendants().SkipWhile(part => !IsLoopOfNonWords(part)).Any(part => part is BoundaryNode);

    /// <summary>Regex never backtracks from <c>\B</c> into such a loop, so <c>-+\B</c> finds nothing in "--a".</summary>
    private static bool EndsLoopWithNonBoundary(Node sequence) =>
        sequence.Descendants().Any(part => part is BoundaryNode { IsNegated: true })
        && sequence.Descendants().SkipWhile(part => !RepeatsNonWord(part)).Any(part => part is BoundaryNode { IsNegated: true });

    private static bool RepeatsNonWord(Node node) =>
        node is RepeatNode { IsVariable: true }
        && node.Descendants().OfType<SetNode>().Any(one => !CharClasses.BoundaryWord.Covers(one.Set));

    /// <summary>Whether a node is a loop over a set that leaves out some characters, and within ASCII only word characters.</summary>
    private static bool IsLoopOfNonWords(Node node)
    {
        if (node is not RepeatNode { IsVariable: true } loop || loop.Body.WithoutGroups() is not SetNode body)
            return false;
        var excluded = body.Set.Complement();
        return !excluded.IsEmpty && CharClasses.BoundaryWord.Covers(excluded.Intersect(CharSet.Ascii));
    }

    /// <summary>
    /// Regex rewrites <c>(?:a{2,4}){1,2}</c> as <c>a{2,8}</c>, which on five letters matches five and not four.
    /// The rewriting is harmless where the inner loop repeats a single character that it needs at most once.
    /// </summary>
    private static bool MayBeMerged(RepeatNode loop)
    {
        if (loop.Max <= 1)
            return false;

        var body = loop.Body.WithoutGroups();
        if (body is SetNode)
            return false;

        var parts = body.Descendants().ToList();
        bool hasOneSet = parts.OfType<SetNode>().Select(one => one.Set).Distinct().Count() == 1;
        if (hasOneSet)
            return body.MinLength > 1 && parts.Any(part => part.IsChoice);
        return body is RepeatNode { Max: > 1, IsVariable: true };
    }
}
