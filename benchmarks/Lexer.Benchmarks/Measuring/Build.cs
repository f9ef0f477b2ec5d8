using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Lexing.Generator;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.Benchmarks.Measuring;

/// <summary>One run of the generator and then the analyzer on a source, with nothing cached from an earlier run.</summary>
internal sealed record Build(TimeSpan Generator, TimeSpan Analyzer, long Allocated, string[] Diagnostics, Compilation Output)
{
    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Append(typeof(TokenPatternAttribute).Assembly.Location)
            .Where(path => !path.Contains(".Native", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static Build Run(string source)
    {
        var input = Parse(source);
        var allocated = GC.GetTotalAllocatedBytes();
        var clock = Stopwatch.StartNew();
        var (output, fromGenerator) = Generate(input, CancellationToken.None);
        var generator = clock.Elapsed;
        var fromAnalyzer = Analyze(input, CancellationToken.None);
        string[] ids = [.. fromGenerator.Concat(fromAnalyzer).Select(each => each.Id).Distinct()];
        return new(generator, clock.Elapsed - generator, GC.GetTotalAllocatedBytes() - allocated, ids, output);
    }

    public static Compilation Parse(string source) => CSharpCompilation.Create(
        "Built",
        [CSharpSyntaxTree.ParseText("using Lexing;\n" + source)],
        References,
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    public static (Compilation Output, ImmutableArray<Diagnostic> Diagnostics) Generate(Compilation input, CancellationToken cancellation)
    {
        CSharpGeneratorDriver.Create([new LexerGenerator().AsSourceGenerator()], optionsProvider: new BuildProperties())
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics, cancellation);
        return (output, diagnostics);
    }

    public static ImmutableArray<Diagnostic> Analyze(Compilation input, CancellationToken cancellation) => input
        .WithAnalyzers([new LexerAnalyzer()], new AnalyzerOptions([], new BuildProperties()))
        .GetAnalyzerDiagnosticsAsync(cancellation).GetAwaiter().GetResult();

    public Assembly Load() => Assembly.Load(Emit(OutputKind.DynamicallyLinkedLibrary));

    public byte[] Emit(OutputKind kind)
    {
        using var image = new MemoryStream();
        var result = Output.WithOptions(Output.Options.WithOutputKind(kind)).Emit(image);
        return result.Success
            ? image.ToArray()
            : throw new BenchmarkException($"The output does not compile: {result.Diagnostics.First(each => each.Severity == DiagnosticSeverity.Error)}");
    }

    private sealed class BuildProperties : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = typeof(Build).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().FirstOrDefault(each => key == "build_property." + each.Key)?.Value;
            return value is not null;
        }
    }
}
