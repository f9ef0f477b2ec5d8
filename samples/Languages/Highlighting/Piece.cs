namespace Languages.Highlighting;

/// <summary>A token of any language, or the text between two.</summary>
/// <param name="Start">The offset of its first character.</param>
/// <param name="Length">The length of its text, which is never 0.</param>
/// <param name="Style">Its kind and category.</param>
public readonly record struct Piece(int Start, int Length, Style Style);

/// <summary>What all the pieces of one kind share.</summary>
/// <param name="Kind">The name of the enum member.</param>
/// <param name="Category">How to show it.</param>
public sealed record Style(string Kind, Category Category)
{
    public static readonly Style Skipped = new("Space", Category.Text), Unlexed = new("Unknown", Category.Text);

    /// <summary>Where the kind opens a pair, the style that closes it.</summary>
    public Style? Closer { get; init; }
}
