using System.Text.RegularExpressions;
using Lexing.Generator.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Generator.Hosting;

/// <summary>Runs the target framework's regex generator, because generators do not see each other's output.</summary>
/// <param name="ConfiguredPath">The generator's file, if the package's build target has found it.</param>
/// <param name="References">The framework's assemblies.</param>
/// <param name="ParseOptions">The user's.</param>
internal sealed record RegexHost(
    string? ConfiguredPath, EquatableArray<PortableExecutableReference> References, CSharpParseOptions ParseOptions)
{
    private const string RegexAssembly = "System.Text.RegularExpressions";

    public static IncrementalValueProvider<RegexHost> Provider(IncrementalGeneratorInitializationContext context) =>
        context.AnalyzerConfigOptionsProvider
            .Select(static (options, _) => ConfiguredPathIn(options.GlobalOptions))
            .Combine(context.CompilationProvider.Select(static (compilation, _) => FrameworkOf(compilation)))
            .Combine(context.ParseOptionsProvider)
            .Select(static (input, _) => new RegexHost(input.Left.Left, input.Left.Right, (CSharpParseOptions)input.Right));

    /// <summary>The code that implements a file of <c>[GeneratedRegex]</c> methods, or else why there is none.</summary>
    public (string? Code, string? Error) Implement(string declarations, CancellationToken cancellation)
    {
        try
        {
            if ((ConfiguredPath ?? PathBesideReferences()) is not { } path)
                return (null, "the project does not reference it");

            var result = Run(path, declarations, cancellation);
            var firstError = result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
            if ((result.Exception?.Message ?? firstError?.ToString()) is { } message)
                return (null, message);
            if (result.GeneratedSources is not [var source])
                return (null, "it gave no code");
            return (OnePerThread(RegexRepairs.Apply(RegexCompactor.Apply(source.SourceText.ToString()))), null);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return (null, error.Message.Trim());
        }
    }

    private GeneratorRunResult Run(string path, string declarations, CancellationToken cancellation)
    {
        // With overflow checks on, the output guards itself against them, so it suits either setting.
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true);
        var tree = CSharpSyntaxTree.ParseText(declarations, ParseOptions, cancellationToken: cancellation);
        var compilation = CSharpCompilation.Create("Patterns", [tree], References, options);
        var driver = CSharpGeneratorDriver.Create([RegexGeneratorLoader.Create(path).AsSourceGenerator()], parseOptions: ParseOptions);
        return driver.RunGenerators(compilation, cancellation).GetRunResult().Results[0];
    }

    /// <summary>The build target escapes the path as a URI.</summary>
    private static string? ConfiguredPathIn(AnalyzerConfigOptions options) =>
        options.TryGetValue("build_property.LexerRegexGeneratorPath", out string? path) && path.Length > 0
            ? Uri.UnescapeDataString(path)
            : null;

    private static EquatableArray<PortableExecutableReference> FrameworkOf(Compilation compilation) =>
        new(compilation.References.OfType<PortableExecutableReference>().Where(MayBeFramework));

    private static bool MayBeFramework(PortableExecutableReference reference) =>
        reference.FilePath is null || Path.GetFileName(reference.FilePath).StartsWith("System.", StringComparison.Ordinal);

    /// <summary>A targeting pack keeps its references in ref/netN.0, and its generators in analyzers/dotnet/cs.</summary>
    private string? PathBesideReferences()
    {
        var regexes = References.FirstOrDefault(reference => Path.GetFileNameWithoutExtension(reference.FilePath) == RegexAssembly);
        if (regexes?.FilePath is not { } path)
            return null;
        return Path.GetFullPath(Path.Combine(path, "../../../analyzers/dotnet/cs", RegexAssembly + ".Generator.dll"));
    }

    /// <summary>
    /// A regex caches one runner, so threads that share it allocate more. Each gets its own regex instead. Should the
    /// line that this looks for ever change, they share again, which costs memory and changes no token.
    /// </summary>
    private static string OnePerThread(string code) => Regex.Replace(
        code,
        @"^( +)internal static readonly (\w+) Instance = (new\(.*\));(?=\r?$)",
        "$1internal static $2 Instance => t_instance ??= $3;\n$1[global::System.ThreadStatic] private static $2? t_instance;",
        RegexOptions.Multiline);
}
