using System.Runtime.InteropServices.JavaScript;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Playground.Components;
using Playground.Interop;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

// The paths start from _framework.
string[] modules = [Browser.Module, Editor.Module, EngineWorker.Module];
await Task.WhenAll(modules.Select(module => JSHost.ImportAsync(module, $"../js/{module}.js")));

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
await builder.Build().RunAsync();
