using Lexing.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Tests.Harness;

/// <summary>A project with overflow checks and documentation on, and nullable and implicit usings off. It need not compile.</summary>
internal sealed class UserProject
{
    public UserProject(
        string source, string name = "User", LanguageVersion language = LanguageVersion.CSharp11, MetadataReference? reference = null)
    {
        var syntax = new CSharpParseOptions(language, DocumentationMode.Diagnose);
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, checkOverflow: true, warningLevel: 9999);
        Input = CSharpCompilation.Create(
            name, [CSharpSyntaxTree.ParseText(source, syntax)],
            reference is null ? GeneratorRun.References : [.. GeneratorRun.References, reference], options);
        Result = CSharpGeneratorDriver.Create([new LexerGenerator().AsSourceGenerator()], parseOptions: syntax)
            .RunGeneratorsAndUpdateCompilation(Input, out var output, out _).GetRunResult().Results[0];
        Output = output;
    }

    public Compilation Input { get; }

    public GeneratorRunResult Result { get; }

    public Compilation Output { get; }

    /// <summary>The assembly, which must build with no warning but those for the test's own missing documentation.</summary>
    public byte[] Build()
    {
        using var image = new MemoryStream();
        var problems = Result.Diagnostics.Concat(Output.Emit(image).Diagnostics)
            .Where(each => each.Severity >= DiagnosticSeverity.Warning
                && each is not ({ Id: "CS1701" } or { Id: "CS1591", Location.SourceTree.FilePath: "" })).ToList();
        Assert.True(problems.Count == 0, string.Join('\n', problems.Take(10)));
        return image.ToArray();
    }
}
