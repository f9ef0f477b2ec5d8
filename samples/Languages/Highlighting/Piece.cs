namespace Languages.Highlighting;

/// <summary>A token of any language, or the text between two.</summary>
/// <param name="Start">The offset of its first character.</param>
/// <param name="Length">The length of its text, which is never 0.</param>
/// <param name="Style">Its kind and category.</param>
public readonly record struct Piece(int Start, int Length, Style Style)
{
    public int End => Start + Length;
}

/// <summary>What all the pieces of one kind share.</summary>
/// <param name="kind">The name of the enum member.</param>
/// <param name="category">How to show it.</param>
public sealed class Style(string kind, Category category)
{
    public static readonly Style Skipped = new("Space", Category.Text), Unlexed = new("Unknown", Category.Text);

    public string Kind => kind;

    public Category Category => category;

    /// <summary>Where the kind belongs to a pair, the style that closes it, which may be this one.</summary>
    public Style? Closer { get; internal set; }
}
