using System.Reflection;
using Playground.Engine;

namespace Lexing.IntegrationTests;

/// <summary>Compiles what "Copy as C#" gives with the real generator, and compares its tokens with those that the page shows.</summary>
public sealed class CopyAsCSharpTests
{
    private const string Driver = $$"""

        public static class Driver
        {
            public static string[] Lex(string text) =>
                [.. {{Conversions.EnumName}}Lexer.Tokenize(text).Select(token => $"{token.Kind} {token.Start} {token.Length}")];
        }
        """;

    public static TheoryData<string> Examples() => [.. Example.All.Select(example => example.Title).Except(["Common mistakes"])];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_has_no_warning_and_gives_the_same_tokens_in_csharp(string title)
    {
        var (source, text) = Example.All.Single(example => example.Title == title).Load();
        var import = Conversions.Import(source);
        var rules = new LoadedRules(import?.Rules ?? source);

        Assert.Equal(0, import?.UntranslatedCount ?? 0);
        Assert.Empty(TextLexer.Lex(rules, text).Problems);
        Assert.Equal(Shown(rules, text), await Compiled(rules, text));
    }

    [Fact]
    public async Task Awkward_names_and_patterns_give_the_same_tokens_in_csharp()
    {
        var rules = new LoadedRules("""
            # */ </summary> "
            Class = ab
            literal Quotes = ""\{}*/
            Word = [a-z]+
            Class = [a-z]+|é😀
            literal ignore-case Syntax = <!--
            unmatched Other
            end End
            """);
        const string Text = "ab\"\"\\{}*/abc é😀<!--";

        Assert.Equal(Shown(rules, Text), await Compiled(rules, Text));
    }

    [Theory]
    [InlineData("option first-match, ignore-case\nA = a\nB = [ab]+", "AabAba a A")]
    [InlineData("option code-points\nlongest Less = <|<=\nAny = [^<]", "<=😀<😀=")]
    [InlineData("more Prefix = @\nName = [a-z]+", "a @b @@c")]
    [InlineData("newline Eol\nignored-newline Blank\npair Open Close\nOpen = <\nClose = >", "<\n>\n\n<>\n")]
    public async Task Options_and_roles_give_the_same_tokens_in_csharp(string source, string text)
    {
        var rules = new LoadedRules(source + "\nunmatched Other");

        Assert.Equal(Shown(rules, text), await Compiled(rules, text));
    }

    [Fact]
    public void Rules_that_no_enum_can_hold_are_refused_with_the_reason() =>
        Assert.Contains("two roles", Conversions.ToEnum("A = a\nunmatched Other\nend Other").Refusal, StringComparison.Ordinal);

    private static string[] Shown(LoadedRules rules, string text)
    {
        var report = TextLexer.Lex(rules, text);
        Assert.InRange(report.Tokens.Length, 5, int.MaxValue);
        return [.. report.Tokens.Select(token => $"{report.Sources[token.Source].Kind} {token.Start} {token.Length}")];
    }

    private static async Task<string[]> Compiled(LoadedRules rules, string text)
    {
        var snippet = await Snippet.Compile(Conversions.ToEnum(rules.Text).Result + Driver);
        Assert.True(snippet.Problems is [], string.Join('\n', snippet.Problems));

        using var image = new MemoryStream();
        Assert.True(snippet.Compilation.Emit(image).Success);
        var lex = Assembly.Load(image.ToArray()).GetType("Driver")!.GetMethod("Lex")!;
        return lex.CreateDelegate<Func<string, string[]>>()(text);
    }
}
