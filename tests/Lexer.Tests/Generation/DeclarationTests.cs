using System.Globalization;
using Lexing.Tests.Harness;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexing.Tests.Generation;

public class DeclarationTests
{
    private const string Rules = """{ [Lexing.TokenLiteral("a")] A }""";

    [Theory]
    [InlineData("""enum K { [TokenLiteral("a")] A, [TokenEnd] B, [TokenEnd] C }""", "LEX011", "[TokenEnd], and B already is")]
    [InlineData(
        """enum K { [TokenLiteral("a")] A, [TokenUnmatched] B, [TokenUnmatched] C }""", "LEX011", "[TokenUnmatched], and B already is")]
    [InlineData($"class KLexer {{ }} enum K {Rules}", "LEX012", "'KLexer', which is taken by the type KLexer")]
    [InlineData($"namespace KLexer {{ }} enum K {Rules}", "LEX012", "the namespace KLexer")]
    [InlineData($"partial class C {{ void KLexer() {{ }} enum K {Rules} }}", "LEX012", "the member C.KLexer()")]
    [InlineData($"partial class KLexer {{ enum K {Rules} }}", "LEX012", "the type around it")]
    [InlineData($"class A {{ public enum K {Rules} }} class B {{ public enum K {Rules} }}", "LEX012", "the lexer for A.K")]
    [InlineData($"""[GenerateLexer(Name = "a b")] enum K {Rules}""", "LEX012", "'a b', which is not an identifier")]
    [InlineData($"partial class C<T> {{ enum K {Rules} }}", "LEX013", "the generic type C")]
    [InlineData($"class C {{ enum K {Rules} }}", "LEX013", "Make C partial")]
    [InlineData("""class C { [TokenLiteral("a"), TokenEnd] public const int A = 1; }""", "LEX013", "not a member of an enum")]
    [InlineData("enum K { [TokenEnd] End }", "LEX013", "it has no rule")]
    public void A_bad_declaration_gets_one_error(string source, string id, string message) =>
        Assert.Contains(
            message, new GeneratorRun(source, [id]).Diagnostics[0].GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    [Fact]
    public void A_file_local_enum_gets_one_error() => Assert.Contains(
        "LEX013: No lexer is generated for K, because K is visible only in its own file",
        Assert.Single(new UserProject($"file enum K {Rules}").Result.Diagnostics).ToString(),
        StringComparison.Ordinal);

    [Fact]
    public void An_old_language_version_gets_one_error()
    {
        var project = new UserProject($"enum K {Rules}", language: LanguageVersion.CSharp10);

        Assert.Equal("LEX014", Assert.Single(project.Result.Diagnostics).Id);
        Assert.Empty(project.Result.GeneratedSources);
    }

    [Fact]
    public void A_lexer_cannot_be_named_as_any_of_its_members()
    {
        var members = new UserProject($"enum K {Rules}").Output.GetTypeByMetadataName("KLexer")!.GetMembers()
            .Where(member => member is { DeclaredAccessibility: Accessibility.Public, CanBeReferencedByName: true })
            .Select(member => member.Name).Distinct().ToList();

        // This member is newer than the first release, so it gives way to a lexer that has its name.
        Assert.True(members.Remove("CreateCursor"));
        Assert.NotEmpty(members);
        Assert.All(members, name => Assert.Equal(
            "LEX012", Assert.Single(new UserProject($"""[Lexing.GenerateLexer(Name = "{name}")] enum K {Rules}""").Result.Diagnostics).Id));
    }
}
