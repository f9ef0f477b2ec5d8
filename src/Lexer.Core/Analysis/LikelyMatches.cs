using System.Globalization;
using System.Text.RegularExpressions;
using Lexing.Core.Patterns;
using Lexing.Core.Rules;

namespace Lexing.Core.Analysis;

/// <summary>
/// Guesses a few short texts that a rule matches: <c>#[a-z]*</c> gives <c>#</c> and <c>#a</c>. Lookarounds are ignored, so a
/// caller must confirm a text with a <see cref="RegexProbe"/>.
/// </summary>
internal sealed class LikelyMatches(Rule rule, CancellationToken cancellation)
{
    private const int MaxTexts = 12;
    private const int MaxRepeats = 40;
    private const int MaxLength = 200;

    private Dictionary<string, string>? _captures;

    /// <summary>The rule's tree. For a rule that is opaque as a whole, it is the nearest tree that there is.</summary>
    public Node Root { get; } = TreeOf(rule);

    /// <summary>Characters to use only where the pattern leaves no choice.</summary>
    public CharSet Avoided { get; init; } = CharSet.Empty;

    /// <summary>The shortest first.</summary>
    public List<string> Of(Node node)
    {
        cancellation.ThrowIfCancellationRequested();
        return Shortest(node switch
        {
            SetNode one => [Sample(one)],
            SequenceNode => node.Children.Select(Of).Aggregate(new List<string> { "" }, Concatenations),
            AlternationNode or GroupNode => node.Children.SelectMany(Of),
            ConditionalNode conditional => Of(conditional.No).Concat(Of(conditional.Yes)),
            RepeatNode loop => Of(loop.Body).SelectMany(text => Repetitions(text, loop)),
            BackreferenceNode reference => [Captured(reference.Group)],
            _ => [""],
        });
    }

    /// <summary>The texts on either side of a node. In <c>a+(b|c)d</c>, "a" and "d" stand around the <c>c</c>.</summary>
    public (string Before, string After) Around(Node target)
    {
        var (before, after) = ("", "");
        for (var parent = Root; parent != target && ChildAround(parent, target.Span) is { } child; parent = child)
        {
            if (parent is RepeatNode { Min: > 1 } loop)
                after = Clipped(Repeated(Of(child)[0], loop.Min - 1) + after);
            if (parent is not SequenceNode)
                continue;

            var earlier = parent.Children.TakeWhile(item => item != child).ToList();
            before = Clipped(before + Joined(earlier));
            after = Clipped(Joined(parent.Children.Skip(earlier.Count + 1)) + after);
        }

        return (before, after);
    }

    /// <summary>Texts whose match passes through a part of the pattern.</summary>
    public IEnumerable<string> Through(PatternSpan part)
    {
        var node = Root;
        while (ChildAround(node, part) is { } child)
            node = child;

        var (before, after) = Around(node);
        var middles = node is SetNode one ? Members(one) : Of(node);
        return middles.Select(middle => before + middle + after);
    }

    private static Node TreeOf(Rule rule)
    {
        bool isEcmaScript = (rule.Options & RegexOptions.ECMAScript) != 0;
        var root = isEcmaScript ? PatternParser.Parse(rule.Pattern, rule.Options & ~RegexOptions.ECMAScript) : rule.Root;
        return root is OpaqueNode { Tree: { } tree } ? tree : root;
    }

    private static Node? ChildAround(Node parent, PatternSpan span) =>
        parent.Children.FirstOrDefault(child => child.Span.Start <= span.Start && span.End <= child.Span.End);

    private string Sample(SetNode node)
    {
        // A letter that ignores case reads best as its author wrote it.
        if (node.Span.Length == 1 && char.IsLetter(rule.Pattern[node.Span.Start]))
            return rule.TextOf(node.Span);

        var set = Avoided.IsEmpty || Avoided.Covers(node.Set) ? node.Set : node.Set.Except(Avoided);
        return set.Ranges is [{ First: > char.MaxValue and var first }, ..] ? char.ConvertFromUtf32(first) : Samples.Of(set).ToString();
    }

    /// <summary>The sample of a set, and then all its members in ASCII.</summary>
    private IEnumerable<string> Members(SetNode node) => Enumerable.Range(0, 0x80).Where(node.Set.Contains).Select(c => (char)c)
        .OrderBy(Samples.Rank).Select(c => c.ToString()).Prepend(Sample(node));

    private string Captured(string group)
    {
        if (_captures is null)
        {
            _captures = [];
            int number = 0;
            foreach (var node in Root.Descendants().OfType<GroupNode>().Where(node => node.Captures))
                _captures[node.Name ?? (++number).ToString(CultureInfo.InvariantCulture)] = Of(node)[0];
        }

        return _captures.TryGetValue(group, out string? text) ? text : "";
    }

    private string Joined(IEnumerable<Node> items) => string.Concat(items.Take(MaxLength).Select(item => Of(item)[0]));

    private static string Clipped(string text) => text[..Math.Min(text.Length, MaxLength)];

    private static List<string> Concatenations(List<string> heads, List<string> tails) =>
        Shortest(heads.SelectMany(head => tails.Select(tail => head + tail)));

    /// <summary>The fewest repeats that the loop allows, and one more.</summary>
    private static IEnumerable<string> Repetitions(string text, RepeatNode loop) =>
        [Repeated(text, loop.Min), Repeated(text, Math.Min(loop.Min + 1L, loop.Max))];

    private static string Repeated(string text, long count) => string.Concat(Enumerable.Repeat(text, (int)Math.Min(count, MaxRepeats)));

    private static List<string> Shortest(IEnumerable<string> texts) =>
        [.. texts.Select(Clipped).Distinct().OrderBy(text => text.Length).Take(MaxTexts)];
}
