namespace Lexing.Core.Patterns;

/// <summary>The one text that a pattern matches. Where case is ignored, the text is ASCII in lower case.</summary>
internal sealed record PlainText(string Text, bool IgnoresCase)
{
    /// <summary>Null where the pattern is more than plain text.</summary>
    public static PlainText? Of(Node root)
    {
        var items = root is SequenceNode ? root.Children : [root];
        if (items.Count == 0 || !items.All(item => item is SetNode { WhyInexact: null, Set.IsEmpty: false }))
            return null;

        CharSet[] sets = [.. items.Cast<SetNode>().Select(item => item.Set)];
        string text = new([.. sets.Select(set => (char)set.Ranges[0].First)]);
        if (sets.All(set => set.Only is not null))
            return new(text, IgnoresCase: false);

        bool ignoresCase = Enumerable.Range(0, sets.Length).All(i => IsEveryCaseOf(text[i], sets[i]));
        return ignoresCase ? new(text.ToLowerInvariant(), IgnoresCase: true) : null;
    }

    private static bool IsEveryCaseOf(char c, CharSet set) => c < 0x80 && set.Equals(CharClasses.FoldAscii(CharSet.Of(c)));
}
