using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;

namespace Lexing.IntegrationTests;

public sealed class CompilerHostTests
{
    [Fact]
    public void A_compiler_in_its_own_load_context_runs_the_regex_generator()
    {
        using var folder = new ScratchFolder();
        string source = Path.Combine(folder.Root, "Kind.cs"), output = Path.Combine(folder.Root, "Kind.dll");
        File.WriteAllText(source, """public enum Kind { [Lexing.TokenPattern(@"(\w)\1")] Twice }""");
        string[] references = [.. Directory.GetFiles(Folders.ReferenceAssemblies, "*.dll"), typeof(LexerException).Assembly.Location];
        string[] arguments =
        [
            "-nologo", "-noconfig", "-nostdlib", "-target:library", "-warnaserror", $"-out:\"{output}\"", source,
            $"-analyzer:\"{Path.Combine(AppContext.BaseDirectory, "Lexer.Generator.dll")}\"",
            .. references.Select(path => $"-reference:\"{path}\""),
        ];

        object? exitCode = new CompilerContext().LoadFromAssemblyName(new("csc")).EntryPoint!.Invoke(null, [arguments]);

        Assert.Equal(0, exitCode);
        Assert.Single(Assembly.Load(File.ReadAllBytes(output)).GetTypes(), type => type.BaseType == typeof(Regex));
    }

    /// <summary>Holds the SDK's Roslyn, as a context of Visual Studio does. The default context has another, from this test.</summary>
    private sealed class CompilerContext : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            // The compiler would prefer this test's copy of the generator to the one that it is given.
            if (assemblyName.Name == "Lexer.Generator")
                throw new FileNotFoundException();

            string path = Path.Combine(Folders.Compiler, assemblyName.Name + ".dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
