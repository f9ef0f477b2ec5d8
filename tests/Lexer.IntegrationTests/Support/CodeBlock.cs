using System.Text.RegularExpressions;

namespace Lexing.IntegrationTests.Support;

/// <summary>A fenced block of a Markdown page, and the <c>text</c> block that directly follows it, if one does.</summary>
internal sealed partial record CodeBlock(int Line, string Language, string Code, string? Output)
{
    public static List<CodeBlock> In(string page) => Parse(File.ReadAllText(Path.Combine(Folders.Checkout, page)));

    public static List<CodeBlock> Parse(string markdown)
    {
        var text = markdown.ReplaceLineEndings("\n");
        return [.. Fence.Matches(text).Select(block =>
        {
            var next = block.NextMatch();
            var isOutput = next.Groups["language"].Value == "text"
                && text.AsSpan()[(block.Index + block.Length)..next.Index].IsWhiteSpace();
            var line = text.AsSpan(0, block.Index).Count('\n') + 1;
            return new CodeBlock(line, block.Groups["language"].Value, Body(block), isOutput ? Body(next) : null);
        })];
    }

    [GeneratedRegex(@"^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<body>(?s:.*?))^ *\k<fence> *$", RegexOptions.Multiline)]
    private static partial Regex Fence { get; }

    private static string Body(Match block) =>
        Regex.Replace(block.Groups["body"].Value, "^" + block.Groups["indent"].Value, "", RegexOptions.Multiline);
}
