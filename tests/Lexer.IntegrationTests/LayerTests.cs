using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.IntegrationTests;

/// <summary>
/// Each folder of the runtime uses only those before it. Namespaces cannot show that, since public types of every layer
/// share two of them, so the test binds each name in the source and looks where it is declared.
/// </summary>
public sealed class LayerTests
{
    private static readonly string[] Layers =
        ["Core", "Text", "Tokens", "Matching", "Stepping", "Inputs", "CompilerServices", "Grammars", "RuleFiles"];

    [Fact]
    public void No_folder_of_the_runtime_uses_a_later_one()
    {
        var files = SourceIn("Lexer.Core", asFolder: "Core").Concat(SourceIn("Lexer.Runtime", asFolder: "")).ToList();

        Assert.Equal(Layers.Order(), files.Select(file => FolderOf(file.Path)).Distinct().Order());
        var uses = UsesOfLaterLayers(files);
        Assert.True(uses is [], string.Join('\n', uses));
    }

    [Theory]
    [InlineData("class Low { High? Field; }", "class High { }", "High")]
    [InlineData("partial class Both { int Low() => High(); }", "partial class Both { int High() => 1; }", "Both.High()")]
    [InlineData("class Low { int Get() => 1.Twice(); }", "static class High { public static int Twice(this int n) => n; }", "int.Twice()")]
    public void A_use_of_a_later_folder_is_found(string earlier, string later, string name)
    {
        Assert.Equal([$"Text/A.cs uses {name} from Inputs"], UsesOfLaterLayers([("Text/A.cs", earlier), ("Inputs/B.cs", later)]));
        Assert.Empty(UsesOfLaterLayers([("Inputs/A.cs", earlier), ("Text/B.cs", later)]));
    }

    private static IEnumerable<(string Path, string Code)> SourceIn(string project, string asFolder)
    {
        string root = Path.Combine(Folders.Checkout, "src", project);
        return
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let path = Path.Combine(asFolder, Path.GetRelativePath(root, file))
            where FolderOf(path) is not ("bin" or "obj" or "NetStandard")
            select (path, File.ReadAllText(file));
    }

    private static List<string> UsesOfLaterLayers(List<(string Path, string Code)> files)
    {
        var trees = files.ConvertAll(file => CSharpSyntaxTree.ParseText(file.Code, path: file.Path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        var compilation = CSharpCompilation.Create("Layers", [.. trees, Snippet.ImplicitUsings], Snippet.Framework, options);
        return [.. trees.SelectMany(tree => UsesOfLaterLayers(compilation.GetSemanticModel(tree))).Distinct()];
    }

    private static IEnumerable<string> UsesOfLaterLayers(SemanticModel model)
    {
        string path = model.SyntaxTree.FilePath;

        // A name that does not bind would pass unseen. CS8795 only says that the regex generator has not run.
        Assert.DoesNotContain(model.GetDiagnostics(), diagnostic => diagnostic is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" });
        return
            from node in model.SyntaxTree.GetRoot().DescendantNodes()
            where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or ElementAccessExpressionSyntax
            let symbol = model.GetSymbolInfo(node).Symbol
            where symbol is { Kind: not SymbolKind.Namespace, DeclaringSyntaxReferences.IsEmpty: false }
            let layer = symbol.DeclaringSyntaxReferences.Min(part => LayerOf(part.SyntaxTree.FilePath))
            where layer > LayerOf(path)
            select $"{path} uses {symbol} from {Layers[layer]}";
    }

    private static int LayerOf(string path) => Array.IndexOf(Layers, FolderOf(path));

    private static string FolderOf(string path) => path.Split('/', '\\')[0];
}
