using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Lexing.Generator;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Tests.Harness;

/// <summary>
/// Runs the generator and the analyzer on a source. Every run checks that the output compiles as safe C# 11 with
/// no warning, that nothing unexpected is reported, and that an unrelated edit reruns nothing past the model.
/// </summary>
internal sealed class GeneratorRun
{
    public const string Usings = "global using System; global using System.Text.RegularExpressions; global using Lexing;";

    private static readonly string ReferencePack = FindReferencePack();

    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp11, DocumentationMode.Diagnose);

    private static readonly CSharpCompilationOptions CompilationOptions = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        allowUnsafe: false,
        checkOverflow: true,
        warningLevel: 9999,
        nullableContextOptions: NullableContextOptions.Enable,
        // The SDK turns this off for every project: it is about using a net8.0 library from a later framework.
        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]);

    internal static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Path.Combine(ReferencePack, "ref", $"net{Environment.Version.Major}.0"), "*.dll")
            .Append(typeof(TokenPatternAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Compilation compilation;
    private readonly byte[] image;

    /// <param name="source">The user's code.</param>
    /// <param name="expected">The ids of the warnings and errors that it must get, in any order.</param>
    /// <param name="regexGeneratorPath">What the build passes as the path of the regex generator, if anything.</param>
    /// <param name="analyze">False for rules that are faulty on purpose or by chance.</param>
    public GeneratorRun(string source, string[]? expected = null, string? regexGeneratorPath = null, bool analyze = true)
    {
        var input = CSharpCompilation.Create("Generated", [Parse(Usings), Parse(source)], References, CompilationOptions);
        var options = new BuildProperties(regexGeneratorPath);
        var driver = CSharpGeneratorDriver
            .Create(
                [new LexerGenerator().AsSourceGenerator()], [], ParseOptions, options, new(default, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var fromGenerator);
        var fromAnalyzer = !analyze
            ? []
            : input.WithAnalyzers([new LexerAnalyzer(), new DeclarationAnalyzer(), new FeatureAnalyzer()], new AnalyzerOptions([], options))
            .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

        Files = [.. driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];
        Diagnostics = [.. fromGenerator.Concat(fromAnalyzer).Where(IsWarningOrError).OrderBy(each => each.Location.SourceSpan.Start)];
        Assert.True(
            Diagnostics.Select(each => each.Id).Order().SequenceEqual((expected ?? []).Order()),
            $"Expected [{string.Join(", ", expected ?? [])}], but got:\n{Describe(Diagnostics)}");

        compilation = output;
        image = Compile(output);
        AssertCached(driver, input.AddSyntaxTrees(Parse("internal static class Unrelated { }")));
    }

    public static string RegexGeneratorPath =>
        Path.Combine(ReferencePack, "analyzers", "dotnet", "cs", "System.Text.RegularExpressions.Generator.dll");

    /// <summary>The text of every generated file.</summary>
    public ImmutableArray<string> Files { get; }

    /// <summary>The warnings and errors of the generator and the analyzer, in source order.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The file with the lexer itself, as opposed to the code of its regexes.</summary>
    public string LexerFile(string lexerName) =>
        Assert.Single(Files, file =>
            Regex.IsMatch(file, $@"struct {lexerName}\b") && file.Contains("bool MoveNext()", StringComparison.Ordinal));

    public Assembly Load() => Load(image);

    /// <summary>Compiles again with the text of each file edited, to stand for what another version of the generator would write.</summary>
    public Assembly LoadEdited(Func<string, string> edit)
    {
        var trees = compilation.SyntaxTrees.Select(tree => CSharpSyntaxTree.ParseText(edit(tree.ToString()), ParseOptions, tree.FilePath));
        return Load(Compile(compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees.ToList())));
    }

    private static Assembly Load(byte[] image)
    {
        using var stream = new MemoryStream(image);
        return new AssemblyLoadContext(null).LoadFromStream(stream);
    }

    private static byte[] Compile(Compilation compilation)
    {
        using var stream = new MemoryStream();
        var problems = compilation.Emit(stream).Diagnostics.Where(IsWarningOrError).Where(each => !IsUndocumentedTestCode(each)).ToList();
        Assert.True(problems.Count == 0, $"The output does not compile cleanly:\n{Describe(problems)}");
        return stream.ToArray();
    }

    private static void AssertCached(GeneratorDriver driver, Compilation edited)
    {
        var result = Assert.Single(driver.RunGenerators(edited).GetRunResult().Results);
        if (result.GeneratedSources.IsEmpty)
        {
            return;
        }

        Assert.All(Reasons(result.TrackedSteps["Model"]), reason =>
            Assert.True(reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged, $"The model is {reason}."));
        Assert.All(Reasons(result.TrackedOutputSteps.Values.SelectMany(steps => steps)), reason =>
            Assert.Equal(IncrementalStepRunReason.Cached, reason));
    }

    private static IEnumerable<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Select(output => output.Reason);

    private static bool IsWarningOrError(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning;

    private static bool IsUndocumentedTestCode(Diagnostic diagnostic) =>
        diagnostic is { Id: "CS1591", Location.SourceTree.FilePath: "" };

    private static string Describe(IEnumerable<Diagnostic> diagnostics) => string.Join('\n', diagnostics.Take(5).Select(each =>
        $"{each}\n    {each.Location.SourceTree?.GetText().Lines.GetLineFromPosition(each.Location.SourceSpan.Start)}"));

    private static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, ParseOptions);

    private static string FindReferencePack()
    {
        var packs = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "packs", "Microsoft.NETCore.App.Ref");
        return Directory.GetDirectories(Path.GetFullPath(packs), $"{Environment.Version.Major}.*")
            .MaxBy(pack => Version.Parse(Path.GetFileName(pack).Split('-')[0]))
            ?? throw new DirectoryNotFoundException($"{packs} has no reference pack for .NET {Environment.Version.Major}.");
    }

    private sealed class BuildProperties(string? regexGeneratorPath) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(regexGeneratorPath);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options(string? regexGeneratorPath) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_property.LexerRegexGeneratorPath" ? regexGeneratorPath : null;
            return value is not null;
        }
    }
}
