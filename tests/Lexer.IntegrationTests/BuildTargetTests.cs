using System.Text.RegularExpressions;

namespace Lexing.IntegrationTests;

/// <summary>Runs the package's build targets in projects without an SDK, which need no restore.</summary>
public sealed class BuildTargetTests
{
    private const string PrivateGenerator = """<PackageReference Include="Lexer.Generator" Version="1.2.3" PrivateAssets="All" />""";
    private const string Runtime = """<PackageReference Include="Lexer.Runtime" Version="1.2.3" />""";

    [Fact]
    public async Task A_library_that_hides_the_runtime_is_told_which_line_to_add()
    {
        (string Name, string OutputType, string References)[] projects =
        [
            ("Private", "Library", PrivateGenerator),
            ("BothPrivate", "Library", PrivateGenerator + Runtime.Replace("/>", """PrivateAssets="compile;runtime" />""")),
            ("CentralVersions", "Library", """<PackageReference Include="lexer.generator" PrivateAssets="all" />"""),
            ("Mended", "Library", PrivateGenerator + Runtime),
            ("Public", "Library", """<PackageReference Include="Lexer.Generator" Version="1.2.3" />"""),
            ("OnlyAnalyzers", "Library", """<PackageReference Include="Lexer.Generator" PrivateAssets="analyzers;build" />"""),
            ("Consumer", "Library", """<PackageReference Include="Other" PrivateAssets="all" />"""),
            ("Program", "Exe", PrivateGenerator),
        ];
        using var folder = new ScratchFolder();
        foreach (var (name, outputType, references) in projects)
        {
            File.WriteAllText(Path.Combine(folder.Root, name + ".csproj"), $"""
                <Project>
                  <PropertyGroup><OutputType>{outputType}</OutputType></PropertyGroup>
                  <ItemGroup>{references}</ItemGroup>
                  <Target Name="CoreCompile" />
                  <Import Project="{Path.Combine(Folders.Checkout, "src/Lexer.Generator/buildTransitive/Lexer.Generator.targets")}" />
                </Project>
                """);
        }

        string all = string.Join(';', projects.Select(project => project.Name + ".csproj"));
        File.WriteAllText(
            Path.Combine(folder.Root, "All.proj"), $"""<Project><Target Name="All"><MSBuild Projects="{all}" /></Target></Project>""");

        string output = await Command.Tool(folder.Root, "dotnet", "msbuild", "All.proj");

        Assert.Equal(
            [$"Private {Runtime}", $"BothPrivate {Runtime}", """CentralVersions <PackageReference Include="Lexer.Runtime" />"""],
            Regex.Matches(output, @"(\w+)\.csproj : warning LEX101: .*(<.*>)").Select(warning => warning.Result("$1 $2")));
    }
}
