using System.Text.RegularExpressions;
using Lexing.CompilerServices;
using Lexing.Core.Automata;
using Lexing.Core.Patterns;

namespace Lexing.Matching;

/// <summary>Finds a named group within a token, by matching the token's rule again.</summary>
internal sealed class CaptureFinder(RuleRow rule)
{
    private const long NfaBudget = 4_000_000;

    private readonly HashSet<string?> _names = [.. rule.Root.Descendants().OfType<GroupNode>().Select(group => group.Name)];
    private readonly PikeMatcher? _matcher = Obstacle.Find(rule.Root) is null ? Budget.Try(() => new PikeMatcher(rule.Root, new Budget(NfaBudget))) : null;
    private readonly int _behind = Footprint.Behind(rule.Root);
    private readonly bool _needsTextAhead = rule.Root.Descendants().Any(node => node is LookNode or GroupNode { IsAtomic: true } or OpaqueNode { Kind: OpaqueKind.Unknown });

    public ReadOnlySpan<char> Find(string name, ReadOnlySpan<char> text, int origin, int start, int end)
    {
        if (!_names.Contains(name) && rule.Root is not OpaqueNode)
            return [];
        if (_matcher is not null)
            return _matcher.Find(name, text[origin..], start - origin, end - origin);

        // Only a string can give groups, so the regex gets a copy of as little text as will do.
        int first = Math.Max(origin, start - _behind);
        var match = _needsTextAhead ? Match.Empty : rule.Regex!.Match(text[first..Math.Min(end + 2, text.Length)].ToString(), start - first);
        if (match.Length != end - start)
            match = rule.Regex!.Match(text[first..Math.Min(rule.Ahead.LastSeen(text, origin, start) + 1, text.Length)].ToString(), start - first);
        return match.Groups[name] is { Success: true } group ? text.Slice(first + group.Index, group.Length) : [];
    }
}
