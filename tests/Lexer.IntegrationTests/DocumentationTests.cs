namespace Lexing.IntegrationTests;

public sealed class DocumentationTests
{
    public static TheoryData<string, int> Examples()
    {
        var docs = Directory.GetFiles(Path.Combine(Folders.Checkout, "docs"), "*.md", SearchOption.AllDirectories);
        var examples = new TheoryData<string, int>();
        foreach (var page in docs.Select(path => Path.GetRelativePath(Folders.Checkout, path)).Append("README.md"))
        {
            foreach (var block in CodeBlock.In(page).Where(block => block.Language is "csharp" or "cs"))
            {
                examples.Add(page, block.Line);
            }
        }

        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_compiles_and_prints_what_the_page_shows(string page, int line)
    {
        var block = CodeBlock.In(page).Single(block => block.Line == line);

        var snippet = await Snippet.Compile(block.Code);

        Assert.True(snippet.Problems is [], string.Join('\n', snippet.Problems));
        if (block.Output is not null)
        {
            Assert.Equal(block.Output, snippet.Run());
        }
    }

    [Fact]
    public async Task An_example_with_an_invalid_pattern_would_fail()
    {
        var snippet = await Snippet.Compile("""enum Bad { [Lexing.TokenPattern("(")] Open }""");

        Assert.Contains("LEX001", Assert.Single(snippet.Problems), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_text_block_that_follows_directly_is_output()
    {
        var blocks = CodeBlock.Parse("```csharp\na\n```\n\n```text\nb\n```\n- item\n  ```csharp\n  c\n  ```\nProse.\n```text\nd\n```\n");

        Assert.Equal([new(1, "csharp", "a\n", "b\n"), new(9, "csharp", "c\n", null)], blocks.Where(block => block.Language == "csharp"));
    }
}
