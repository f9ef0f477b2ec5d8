namespace Lexing.Core.Patterns;

/// <summary>The one text that a pattern matches. Where case is ignored, the text is ASCII in lower case.</summary>
internal sealed record PlainText(string Text, bool IgnoresCase)
{
    /// <summary>Null where the pattern is more than plain text.</summary>
    public static PlainText? Of(Node root)
    {
        var items = root is SequenceNode ? root.Children : [root];
        if (items.Count == 0 || !items.All(item => item is SetNode { Set.IsEmpty: false }))
            return null;

        // As a code point, a lone surrogate must not match half of a pair, which comparing units would allow.
        CharSet[] sets = [.. items.Cast<SetNode>().Select(item => item.Set)];
        if (root.Semantics.HasFlag(Semantics.CodePoints) && sets.Any(set => set.Overlaps(CharSet.Surrogates)))
            return null;

        string text = string.Concat(sets.Select(set => TextOf(set.Ranges[0].First)));
        if (sets.All(set => set.Ranges is [{ IsWhole: true } range] && range.First == range.Last))
            return new(text, IgnoresCase: false);
        return sets.All(IsEveryCaseOfAscii) ? new(text.ToLowerInvariant(), IgnoresCase: true) : null;
    }

    private static string TextOf(int c) => c <= char.MaxValue ? ((char)c).ToString() : char.ConvertFromUtf32(c);

    private static bool IsEveryCaseOfAscii(CharSet set) =>
        set.Ranges[0].First is < 0x80 and var c && set.Equals(CaseFolding.Fold(CharSet.Of(c)));
}
