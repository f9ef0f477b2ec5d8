namespace Playground.Engine;

/// <summary>A name can be as long as the rules. The page must not lay all of it out again in each row, problem and state.</summary>
internal static class Excerpt
{
    /// <summary>The text, or its start and an ellipsis. It never cuts a surrogate pair.</summary>
    public static string Of(ReadOnlySpan<char> text, int maxLength)
    {
        if (text.Length <= maxLength)
            return text.ToString();
        int kept = char.IsHighSurrogate(text[maxLength - 2]) ? maxLength - 2 : maxLength - 1;
        return $"{text[..kept]}…";
    }
}
