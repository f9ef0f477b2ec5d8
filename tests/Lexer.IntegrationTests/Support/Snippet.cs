using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.IntegrationTests.Support;

/// <summary>One source file, compiled as in a new console project that references the package.</summary>
internal sealed record Snippet(Compilation Compilation, List<string> Problems)
{
    public static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText("""
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """);

    public static readonly MetadataReference[] Framework =
        [.. Directory.GetFiles(Folders.ReferenceAssemblies, "*.dll").Select(path => MetadataReference.CreateFromFile(path))];

    // The runtime library is built against an older framework, which the SDK does not warn about either.
    private static readonly Dictionary<string, ReportDiagnostic> SilencedBySdk = new() { ["CS1701"] = ReportDiagnostic.Suppress };

    private static readonly Type[] Libraries =
        [typeof(LexerException), typeof(Antlr4.Runtime.ITokenSource), typeof(Pidgin.Parser), typeof(Superpower.Parse)];

    private static readonly MetadataReference[] References =
        [.. Framework, .. Libraries.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))];

    private static readonly AnalyzerFileReference Generator =
        new(Path.Combine(AppContext.BaseDirectory, "Lexer.Generator.dll"), new Loader());

    public static async Task<Snippet> Compile(string code)
    {
        var tree = CSharpSyntaxTree.ParseText(code);
        var isProgram = tree.GetCompilationUnitRoot().Members.OfType<GlobalStatementSyntax>().Any();
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            specificDiagnosticOptions: SilencedBySdk,
            nullableContextOptions: NullableContextOptions.Enable);
        var source = CSharpCompilation.Create("Snippet", [tree, ImplicitUsings, .. AntlrParsersIn(code)], References, options);
        CSharpGeneratorDriver.Create(Generator.GetGenerators(LanguageNames.CSharp))
            .RunGeneratorsAndUpdateCompilation(source, out var compilation, out var reported);

        var analyzers = Generator.GetAnalyzers(LanguageNames.CSharp);
        ImmutableArray<Diagnostic> found = analyzers.IsEmpty
            ? compilation.GetDiagnostics()
            : await compilation.WithAnalyzers(analyzers).GetAllDiagnosticsAsync();
        return new(compilation, [.. reported.Concat(found).Where(d => d.Severity >= DiagnosticSeverity.Warning).Select(d => d.ToString())]);
    }

    /// <summary>Takes over the console, so only tests that never run in parallel may call it.</summary>
    public string Run()
    {
        using var image = new MemoryStream();
        var emitted = Compilation.Emit(image);
        Assert.True(emitted.Success, string.Join('\n', emitted.Diagnostics));
        var main = Assembly.Load(image.ToArray()).EntryPoint;
        Assert.True(main is not null, "The code has an output to compare, but no statements.");

        var (console, culture) = (Console.Out, CultureInfo.CurrentCulture);
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        try
        {
            Console.SetOut(output);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            main.Invoke(null, [Array.Empty<string>()]);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>The parsers that the code names. ANTLR needs Java, so its output is kept beside its grammars.</summary>
    private static IEnumerable<SyntaxTree> AntlrParsersIn(string code) =>
        from path in Directory.GetFiles(Path.Combine(Folders.Checkout, "tests", "Lexer.IntegrationTests", "Antlr"), "*.cs")
        where code.Contains(Path.GetFileNameWithoutExtension(path), StringComparison.Ordinal)
        select CSharpSyntaxTree.ParseText(
            "#pragma warning disable CS3021 // There is no CLSCompliant assembly.\n" + File.ReadAllText(path));

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
