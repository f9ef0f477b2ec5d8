using System.IO.Compression;
using System.Xml.Linq;

namespace Lexing.IntegrationTests;

[Trait("Needs", "Tools")]
public sealed class InstallationTests(PackedClone clone) : IClassFixture<PackedClone>
{
    private const string Program = """
        using System;
        using System.Linq;
        using System.Reflection;
        using System.Text.RegularExpressions;
        using Lexing;

        Console.WriteLine(AppContext.TargetFrameworkName);
        foreach (var token in new WordLexer("let letter\n  print(95)"))
            Console.WriteLine($"{token.Line}:{token.Column} {token.Kind} {token.Text}");
        Console.WriteLine(Lexer.Own().Match("a 2024-05 b").Value);

        // The regex generator writes a subclass of Regex for each pattern. A fall back to new Regex(...) has none.
        var generated = typeof(Word).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Regex)))
            .Select(type => Activator.CreateInstance(type, nonPublic: true)!.ToString()!);
        Console.WriteLine($"generated: {generated.Any(pattern => pattern.Contains(@"[a-z]+(?=\()"))}");

        enum Word
        {
            [TokenPattern(@"\s+", Skip = true)] Space,
            [TokenLiteral("let")] Let,
            [TokenPattern(@"[a-z]+(?=\()")] Call,
            [TokenPattern(@"\w+")] Name,
            [TokenUnmatched] Other,
        }

        static partial class Lexer
        {
            [GeneratedRegex(@"\d{4}-\w+")]
            public static partial Regex Own();
        }
        """;

    private const string Output = """
        1:1 Let let
        1:5 Name letter
        2:3 Call print
        2:8 Other (
        2:9 Name 95
        2:11 Other )
        2024-05
        generated: True

        """;

    private static readonly string[] Frameworks = ["8.0", "9.0", "10.0"];

    [Theory]
    [InlineData("Lexer.Generator", new[] { "analyzers/dotnet/cs/Lexer.CodeFixes.dll", "analyzers/dotnet/cs/Lexer.Generator.dll", "buildTransitive/Lexer.Generator.targets", "docs/diagnostics.md" }, new[] { "Lexer.Runtime" })]
    [InlineData("Lexer.Runtime", new[] { "lib/netstandard2.0/Lexer.Runtime.dll", "lib/net8.0/Lexer.Runtime.dll", "lib/net8.0/Lexer.Runtime.xml" }, new string[0])]
    public void A_package_has_its_files_and_no_outside_dependency_from_net8_on(string id, string[] files, string[] dependencies)
    {
        using var package = ZipFile.OpenRead(Path.Combine(clone.Feed, $"{id}.{clone.Version}.nupkg"));
        using var manifest = package.GetEntry($"{id}.nuspec")!.Open();
        var declared = XDocument.Load(manifest).Descendants()
            .Where(element => element.Name.LocalName == "dependency")
            .Where(element => (string?)element.Parent!.Attribute("targetFramework") != ".NETStandard2.0");

        Assert.Superset(new HashSet<string>([.. files, "README.md", "LICENSE"]), package.Entries.Select(entry => entry.FullName).ToHashSet());
        Assert.Equal(dependencies, declared.Select(element => (string?)element.Attribute("id")));
    }

    [Fact]
    public async Task Adding_the_package_is_enough()
    {
        // The fallback folder spares a download of the reference assemblies. Their regex generator must be found under any name.
        string fallback = OperatingSystem.IsWindows()
            ? Folders.NuGetPackages
            : Directory.CreateSymbolicLink(Path.Combine(clone.Root, "C# für Jo's 数"), Folders.NuGetPackages).FullName;
        var folder = CreateProject("ByPackage", $"""
            <PropertyGroup>
              <RestorePackagesPath>{Path.Combine(clone.Root, "packages")}</RestorePackagesPath>
              <RestoreAdditionalProjectSources>{clone.Feed}</RestoreAdditionalProjectSources>
              <RestoreAdditionalProjectFallbackFolders>{fallback}</RestoreAdditionalProjectFallbackFolders>
            </PropertyGroup>
            """);
        await Command.Tool(folder, "dotnet", "add", "package", "Lexer.Generator", "--version", clone.Version);

        await AssertRunsOnEveryFramework(folder);
    }

    [Fact]
    public Task The_project_references_of_the_readme_are_enough()
    {
        var references = CodeBlock.In("README.md").Single(block => block.Code.Contains("<ProjectReference", StringComparison.Ordinal));

        return AssertRunsOnEveryFramework(CreateProject("ByReference", references.Code));
    }

    [Fact]
    public void The_solution_packs_only_what_ships() => Assert.Equal(
        ["Lexer.Generator", "Lexer.Runtime", "Lexer.Tool"],
        Directory.GetFiles(clone.Feed).Select(path => Path.GetFileName(path).Replace($".{clone.Version}.nupkg", "")).Order());

    [Fact]
    public async Task The_installed_tool_prints_tokens_and_writes_an_enum()
    {
        string folder = Directory.CreateDirectory(Path.Combine(clone.Root, "ByTool")).FullName, lexer = Path.Combine(folder, "lexer");
        var page = CodeBlock.In("docs/tool.md").ToList();
        await File.WriteAllTextAsync(Path.Combine(folder, "sum.l"), page.Single(block => block.Language == "lex").Code);
        await File.WriteAllTextAsync(Path.Combine(folder, "sum.txt"), "1 + 23");
        await Command.Tool(
            folder, "dotnet", "tool", "install", "Lexer.Tool", "--tool-path", ".", "--source", clone.Feed, "--version", clone.Version);

        string tokens = await Command.Tool(folder, lexer, "tokens", "sum.l", "sum.txt");
        await Command.Tool(folder, lexer, "import", "sum.l", "--name", "Sum", "--output", "Sum.cs");

        Assert.Equal(page.Single(block => block.Language == "text").Code, tokens);
        Assert.Equal(page.Single(block => block.Language == "csharp").Code, await File.ReadAllTextAsync(Path.Combine(folder, "Sum.cs")));
    }

    private static async Task AssertRunsOnEveryFramework(string folder)
    {
        // Release, because packing has already built the clone that way.
        await Command.Tool(folder, "dotnet", "build", "--configuration", "Release");
        foreach (var framework in Frameworks)
        {
            var output = await Command.Tool(folder, "dotnet", "--roll-forward", "Major", $"bin/Release/net{framework}/Consumer.dll");
            Assert.Equal($".NETCoreApp,Version=v{framework}\n{Output}", output);
        }
    }

    private string CreateProject(string name, string installation)
    {
        var folder = Directory.CreateDirectory(Path.Combine(clone.Root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), Program);
        File.WriteAllText(Path.Combine(folder, "Consumer.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFrameworks>{string.Join(';', Frameworks.Select(framework => "net" + framework))}</TargetFrameworks>
                <LangVersion>11</LangVersion>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              {installation}
            </Project>
            """);
        return folder;
    }
}
