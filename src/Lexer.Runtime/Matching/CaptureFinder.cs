using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Finds a named group within a token, by matching the token's rule again.</summary>
/// <remarks>
/// <c>Regex</c> gives groups only for a string, which would have to be a copy. So it comes last, after the
/// <see cref="PikeMatcher"/> for a pattern that an automaton can run, and the <see cref="Backtracker"/> for most others.
/// </remarks>
internal sealed class CaptureFinder(RuleRow rule)
{
    private const long NfaBudget = 4_000_000;

    /// <summary>An anchor such as <c>$</c> looks this far past a match.</summary>
    private const int AnchorReach = 2;

    private readonly HashSet<string?> _names = [.. rule.Root.Descendants().OfType<GroupNode>().Select(group => group.Name)];
    private readonly PikeMatcher? _pike = TryBuildPike(rule);
    private readonly int _behind = rule.Behind;
    private readonly bool _needsTextAhead = rule.ReadsCodePoints || rule.Root.Descendants().Any(NeedsTextAhead);

    /// <summary>Whether the path through a token can depend on more than one character after it.</summary>
    public bool LooksFarAhead { get; } =
        rule.Root.HasLongLookahead() || (rule.Semantics.HasFlag(Semantics.Longest) && rule.Root.HasLazyLoop());

    public ReadOnlySpan<char> Find(string name, ReadOnlySpan<char> text, int origin, int start, int end)
    {
        if (!_names.Contains(name) && rule.Root is not OpaqueNode)
            return [];
        if (_pike is not null)
            return _pike.Find(name, text[origin..], start - origin, end - origin);
        if (rule.NonBacktracking is { } regex)
            return regex.FindGroup(name, text[..Math.Min(end + AnchorReach, text.Length)], origin, start);
        if (rule.Reach.TryFindGroup(name, text, origin, start, end, out var group))
            return text[group];
        return FindInCopy(name, text, origin, start, end);
    }

    private static PikeMatcher? TryBuildPike(RuleRow rule)
    {
        // A rule on the automaton has passed a budget already, and may have no regex to fall back on.
        var budget = new Budget(rule.IsOnAutomaton ? long.MaxValue : NfaBudget);
        return UnsupportedConstruct.Find(rule.Root) is null ? Budget.Try(() => new PikeMatcher(rule.Root, budget)) : null;
    }

    /// <summary>Whether cutting the text after a match could give a match of the same length with other groups.</summary>
    private static bool NeedsTextAhead(Node node) =>
        node is LookNode or GroupNode { IsAtomic: true } or OpaqueNode { Kind: OpaqueKind.Unknown };

    /// <summary>Runs the regex on a copy of as little text as will do.</summary>
    private ReadOnlySpan<char> FindInCopy(string name, ReadOnlySpan<char> text, int origin, int start, int end)
    {
        var regex = rule.Regex!;
        if (regex.GroupNumberFromName(name) < 0)
            return [];

        int first = Math.Max(origin, start - _behind);
        int reach = _needsTextAhead ? rule.Reach.Find(text, origin, start, end) : end + AnchorReach;
        var match = regex.Match(Copy(text, first, reach), start - first);
        if (match.Length != end - start)
            match = regex.Match(Copy(text, first, rule.Reach.Find(text, origin, start, end)), start - first);
        return match.Groups[name] is { Success: true } group ? text.Slice(first + group.Index, group.Length) : [];
    }

    private static string Copy(ReadOnlySpan<char> text, int first, int reach) => text[first..Math.Min(reach, text.Length)].ToString();
}
