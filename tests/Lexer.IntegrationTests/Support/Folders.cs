using System.Reflection;

namespace Lexing.IntegrationTests.Support;

/// <summary>The folders that the project file recorded at build time.</summary>
internal static class Folders
{
    public static string Checkout => Recorded(nameof(Checkout));

    public static string Compiler => Recorded(nameof(Compiler));

    public static string Dotnet => Recorded(nameof(Dotnet));

    public static string NuGetPackages => Recorded(nameof(NuGetPackages));

    public static string ReferenceAssemblies => Recorded(nameof(ReferenceAssemblies));

    private static string Recorded(string key) =>
        typeof(Folders).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == key).Value!;
}
