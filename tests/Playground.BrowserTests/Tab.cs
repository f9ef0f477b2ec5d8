using System.Collections.Concurrent;

namespace Playground.BrowserTests;

/// <summary>The playground in a fresh tab. Closing it fails the test if the page met an error, showed a dialog or left the site.</summary>
internal sealed class Tab(IPage page) : IAsyncDisposable
{
    /// <summary>In milliseconds.</summary>
    public const int Patience = 60_000;

    private readonly ConcurrentQueue<string> _faults = [];

    public IPage Page => page;

    public ILocator Rules => page.Locator(".panel.rules");

    public ILocator Text => page.Locator(".panel.text");

    public ILocator Tokens => page.Locator(".panel.tokens");

    public ILocator Views => page.Locator(".panel.views");

    public ILocator Notice => page.Locator(".notice");

    public ILocator Kinds => Tokens.Locator("td:nth-child(1)");

    public ILocator Texts => Tokens.Locator("td:nth-child(2)");

    public ILocator SelectedText => Tokens.Locator("[aria-selected=true] td:nth-child(2)");

    public static async Task<Tab> Open(Site site, string? address = null)
    {
        var context = await site.Browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = 1280, Height = 800 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        context.SetDefaultTimeout(Patience);
        var tab = new Tab(await context.NewPageAsync());
        tab.Watch(site);
        await tab.Page.GotoAsync(address ?? site.Address);
        await Expect(tab.Kinds.First).ToBeVisibleAsync();
        return tab;
    }

    /// <summary>Pastes over all that a panel's editor holds.</summary>
    public async Task Paste(ILocator panel, string text)
    {
        await page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await panel.GetByRole(AriaRole.Textbox).FocusAsync();
        await Press("Control+A", "Control+V");
    }

    public async Task Press(params string[] keys)
    {
        foreach (string key in keys)
            await page.Keyboard.PressAsync(key);
    }

    public Task Click(string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task Choose(string list, string option) => page.GetByLabel(list, new() { Exact = true }).SelectOptionAsync(option);

    public Task Settled() => Expect(page.Locator("main")).ToHaveAttributeAsync("aria-busy", "false");

    /// <summary>The name of the control that has the focus.</summary>
    public Task<string> Focused() =>
        page.EvaluateAsync<string>("document.activeElement.ariaLabel ?? document.activeElement.innerText.trim()");

    public Task<string> Clipboard() => page.EvaluateAsync<string>("navigator.clipboard.readText()");

    /// <summary>All of an editor's text. The page holds only the lines in view.</summary>
    public static Task<string> Content(ILocator panel) => panel.EvaluateAsync<string>(
        "panel => monaco.editor.getEditors().find(editor => panel.contains(editor.getDomNode())).getValue()");

    public Task Screenshot(string name) => page.ScreenshotAsync(new() { Path = Path.Combine(Site.Screenshots, name), FullPage = true });

    public async ValueTask DisposeAsync()
    {
        string[] faults = [.. _faults];
        await page.Context.DisposeAsync();
        Assert.True(faults is [], string.Join('\n', faults));
    }

    private void Watch(Site site)
    {
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Dialog += async (_, dialog) =>
        {
            _faults.Enqueue($"A dialog says: {dialog.Message}");
            await dialog.DismissAsync();
        };
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
                _faults.Enqueue(message.Text);
        };
        page.Context.Request += (_, request) =>
        {
            if (request.Url.StartsWith("http", StringComparison.Ordinal) && !request.Url.StartsWith(site.Address, StringComparison.Ordinal))
                _faults.Enqueue($"A request left the site: {request.Url}");
        };
    }
}
