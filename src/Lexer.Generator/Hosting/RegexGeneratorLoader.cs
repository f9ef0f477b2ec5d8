using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Lexing.Generator.Hosting;

/// <summary>Loads the regex generator from its file. One compiler process may hold a version for each target framework.</summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The file is part of the SDK.")]
internal static class RegexGeneratorLoader
{
    private const string GeneratorType = "System.Text.RegularExpressions.Generator.RegexGenerator";

    private static readonly ConcurrentDictionary<string, Type> GeneratorsByPath = new();

    /// <summary>False on .NET Framework and Mono.</summary>
    private static bool HasLoadContexts => typeof(object).Assembly.GetName().Name == "System.Private.CoreLib";

    public static IIncrementalGenerator Create(string path) =>
        (IIncrementalGenerator)Activator.CreateInstance(GeneratorsByPath.GetOrAdd(path, Load));

    private static Type Load(string path)
    {
        var assembly = HasLoadContexts ? LoadBesideRoslyn(path) : Assembly.LoadFile(path);
        return assembly.GetType(GeneratorType, throwOnError: true);
    }

    /// <summary>Not inlined, so that a runtime without load contexts never meets the type.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Assembly LoadBesideRoslyn(string path) => new GeneratorContext().LoadFromAssemblyPath(Path.GetFullPath(path));

    /// <summary>
    /// Takes the generator's dependencies from the context of the running Roslyn. In Visual Studio that is not the default context,
    /// where <see cref="Assembly.LoadFile(string)"/> would look.
    /// </summary>
    private sealed class GeneratorContext : AssemblyLoadContext
    {
        private readonly AssemblyLoadContext _roslyn = GetLoadContext(typeof(Compilation).Assembly);

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // Translated messages lie beside the generator, where the runtime finds them.
            bool isTranslation = !string.IsNullOrEmpty(assemblyName.CultureName);
            return isTranslation ? null : _roslyn.LoadFromAssemblyName(assemblyName);
        }
    }
}
