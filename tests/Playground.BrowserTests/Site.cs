using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;

namespace Playground.BrowserTests;

/// <summary>The published site on a plain file server, in a folder below its root, and a browser to visit it.</summary>
public sealed class Site : IAsyncLifetime
{
    private const string Folder = "/some/folder";

    /// <summary>These keep the browser off the network, and need no graphics card.</summary>
    private const string Switches =
        "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";

    private WebApplication _server = null!;
    private IPlaywright _playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    public string Address => $"{_server.Urls.Single()}{Folder}/";

    /// <summary>Where to keep screenshots.</summary>
    public static string Screenshots => Setting("PLAYGROUND_SCREENSHOTS");

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        var files = new PhysicalFileProvider(Setting("PLAYGROUND_SITE"));
        _server.UseFileServer(new FileServerOptions { RequestPath = Folder, FileProvider = files });
        await _server.StartAsync();

        // Every check waits for its condition, so a slow machine only takes longer.
        SetDefaultExpectTimeout(Tab.Patience);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Setting("CHROMIUM"),
            Args = [.. Switches.Split(' ')],
            // Chromium refuses to start as root with its sandbox.
            ChromiumSandbox = !Environment.IsPrivilegedProcess,
        });
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        _playwright.Dispose();
        await _server.DisposeAsync();
    }

    private static string Setting(string name) =>
        Environment.GetEnvironmentVariable(name) ?? throw new InvalidOperationException($"{name} is not set. Run .ci/playground.");
}
