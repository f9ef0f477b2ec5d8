using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Lexing.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Lexing.ImportTests.Support;

/// <summary>C# files with enums, compiled in this process with the real generator and analyzers.</summary>
internal sealed class CompiledEnum
{
    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(FindReferenceAssemblies(), "*.dll")
            .Append(typeof(TokenPatternAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Type? _driver;

    /// <summary>Compiles several files at once, which costs far less than one by one.</summary>
    /// <param name="files">The name of each enum, with the source that declares it.</param>
    public CompiledEnum(params IReadOnlyList<(string Name, string Source)> files)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)
            .WithNullableContextOptions(NullableContextOptions.Enable);
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Source, path: file.Name))
            .Append(CSharpSyntaxTree.ParseText($"static class Driver {{ {string.Concat(files.Select(file => MethodFor(file.Name)))} }}"));
        var input = CSharpCompilation.Create("Imported", trees, References, options);
        CSharpGeneratorDriver.Create(new LexerGenerator()).RunGeneratorsAndUpdateCompilation(input, out var output, out var fromGenerator);

        var analyzers = typeof(LexerGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!);
        var fromAnalyzers = input.WithAnalyzers([.. analyzers]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

        using var image = new MemoryStream();
        var result = output.Emit(image);
        var diagnostics = fromGenerator.Concat(fromAnalyzers).Concat(result.Diagnostics);
        Problems = [.. diagnostics.Where(each => each.Severity >= DiagnosticSeverity.Warning)];
        image.Position = 0;
        if (result.Success && !Problems.Exists(problem => problem.Severity == DiagnosticSeverity.Error))
            _driver = new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image).GetType("Driver");
    }

    /// <summary>The warnings and errors. The path of each is the name of its enum.</summary>
    public List<Diagnostic> Problems { get; }

    public Lexed Lex(string name, string text)
    {
        var driver = _driver ?? throw new InvalidOperationException($"The enum does not compile:\n{string.Join('\n', Problems)}");
        var lex = driver.GetMethod("Lex" + name.Replace('.', '_'))!.CreateDelegate<Action<string, List<Token<string>>>>();
        return Lexed.Collect(tokens => lex(text, tokens));
    }

    private static string MethodFor(string name) => $$"""
        public static void Lex{{name.Replace('.', '_')}}(string text, System.Collections.Generic.List<Lexing.Token<string>> tokens)
        {
            foreach (var token in new {{name}}Lexer(text))
                tokens.Add(new(token.Kind.ToString(), token.Start, token.Length));
        }
        """;

    private static string FindReferenceAssemblies()
    {
        int major = Environment.Version.Major;
        string packs = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "packs", "Microsoft.NETCore.App.Ref");
        return Path.Combine(Directory.GetDirectories(Path.GetFullPath(packs), $"{major}.*").Max()!, "ref", $"net{major}.0");
    }
}
