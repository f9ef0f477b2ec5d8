using System.Reflection;
using System.Text.RegularExpressions;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Lexing.IntegrationTests;

public sealed class DiagnosticsPageTests
{
    private const string PagePath = "docs/diagnostics.md";

    private static string Page => File.ReadAllText(Path.Combine(Folders.Checkout, PagePath));

    private static IEnumerable<DiagnosticDescriptor> Descriptors =>
        typeof(LexerAnalyzer).Assembly.GetType("Lexing.Generator.Diagnostics.Descriptors", throwOnError: true)!
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(member => member.GetValue(null))
            .OfType<DiagnosticDescriptor>()
            .Union(new LexerAnalyzer().SupportedDiagnostics);

    [Fact]
    public void Every_diagnostic_has_an_entry_with_its_level() => Assert.Equal(
        Descriptors.Select(each => $"{each.Id} {each.DefaultSeverity}").Order(StringComparer.Ordinal),
        Regex.Matches(Page, @"(?m)^## (LEX\d+)\s+(\w+):").Select(entry => entry.Result("$1 $2")));

    [Fact]
    public void Every_help_link_leads_to_the_entry_of_its_diagnostic()
    {
        var headings = Regex.Matches(Page, @"(?m)^#+ (.*\S)").Select(heading => heading.Groups[1].Value).ToList();

        Assert.All(Descriptors, descriptor =>
        {
            string heading = Assert.Single(headings, heading => heading.StartsWith(descriptor.Id, StringComparison.Ordinal));
            Assert.EndsWith($"{PagePath}#{AnchorOf(heading)}", descriptor.HelpLinkUri, StringComparison.Ordinal);
        });
    }

    // As GitHub makes it.
    private static string AnchorOf(string heading) => Regex.Replace(heading.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-');
}
