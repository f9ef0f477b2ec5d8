namespace Playground;

/// <summary>Names the style sheet's class for a <see cref="TokenSource.Colour"/>.</summary>
internal static class Palette
{
    private static readonly string[] Hues = [.. Enumerable.Range(0, 10).Select(hue => $"kind hue-{hue}")];

    public static string ClassOf(int colour) => colour switch
    {
        TokenSource.Muted => "kind muted",
        TokenSource.Unmatched => "kind unmatched",
        _ => Hues[colour % Hues.Length],
    };
}
