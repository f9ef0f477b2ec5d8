using Lexing.Core.Patterns;

namespace Lexing.Core.Rules;

/// <summary>A zero-width rule reads no text and only changes the mode, as a skipped <c>(?![a-z])</c> with <c>Pop</c> does.</summary>
/// <remarks>
/// Only such a rule can win with an empty match. One that is empty only at times, such as <c>\s*</c>, cannot: released grammars
/// count on its empty match changing nothing.
/// </remarks>
internal static class ZeroWidthRules
{
    public static bool IsZeroWidth(this Rule rule) =>
        rule.Spec is { Skip: true, ChangesMode: true, Action: null } && rule.First.IsEmpty && rule.Root.MinLength == 0;

    /// <summary>Contains every character that a match of the rule can start with, or that an empty one can stand before.</summary>
    public static CharSet TriedAt(this Rule rule) => rule.IsZeroWidth() ? Following(rule.Root) : rule.First;

    private static CharSet Following(Node node) => node switch
    {
        PeekNode { IsBehind: false } peek => peek.Set,
        LookNode { IsBehind: false, IsNegated: false, Body.MinLength: > 0 } look => FirstChars.Of(look.Body),
        GroupNode or AlternationNode => CharSet.UnionOf(node.Children.Select(Following)),
        SequenceNode => node.Children.Aggregate(CharSet.Any, (set, item) => set.Intersect(Following(item))),
        _ => CharSet.Any,
    };
}
