namespace Lexing.Text;

internal static class Characters
{
    /// <summary>Where the text begins: after a byte-order mark, if there is one.</summary>
    public static int Origin(ReadOnlySpan<char> text) => text is ['\uFEFF', ..] ? 1 : 0;

    /// <summary>The length of the code point at a position.</summary>
    public static int WidthAt(ReadOnlySpan<char> text, int position) =>
        position + 1 < text.Length && char.IsSurrogatePair(text[position], text[position + 1]) ? 2 : 1;
}
