namespace Playground.Interop;

internal static class JsText
{
    /// <summary>
    /// On its way to JavaScript a string loses a leading U+FEFF, which would shift every token.
    /// So it gets a character in front, which the script cuts off.
    /// </summary>
    public static string Padded(string text) => ">" + text;
}
