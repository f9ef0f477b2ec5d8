using System.Runtime.InteropServices.JavaScript;

namespace Playground.Interop;

/// <summary>The address bar, the clipboard, the tab's storage and the theme.</summary>
internal static partial class Browser
{
    public const string Module = "browser";

    /// <summary>What follows the <c>#</c> in the address.</summary>
    [JSImport("getFragment", Module)]
    public static partial string GetFragment();

    /// <summary>Changes that without a new entry in the history, and returns the whole address.</summary>
    [JSImport("setFragment", Module)]
    public static partial string SetFragment(string fragment);

    /// <summary>Whether the browser allowed it.</summary>
    [JSImport("copy", Module)]
    public static partial Task<bool> Copy(string text);

    /// <summary>Keeps a value for as long as the tab lives.</summary>
    [JSImport("store", Module)]
    public static partial void Store(string key, string value);

    [JSImport("recall", Module)]
    public static partial string? Recall(string key);

    [JSImport("listen", Module)]
    public static partial void Listen(string windowEvent, [JSMarshalAs<JSType.Function>] Action handler);

    [JSImport("scrollToRow", Module)]
    public static partial void ScrollToRow(string id);

    [JSImport("toggleTheme", Module)]
    public static partial void ToggleTheme();
}
