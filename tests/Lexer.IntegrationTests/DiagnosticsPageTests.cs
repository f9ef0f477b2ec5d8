using System.Reflection;
using System.Text.RegularExpressions;
using Lexing.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Lexing.IntegrationTests;

public sealed class DiagnosticsPageTests
{
    [Fact]
    public void Every_diagnostic_has_an_entry_with_its_level()
    {
        var analyzer = new LexerAnalyzer();
        var declared = typeof(LexerAnalyzer).Assembly.GetType("Lexing.Generator.Diagnostics.Descriptors", throwOnError: true)!
            .GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>();
        var page = File.ReadAllText(Path.Combine(Folders.Checkout, "docs", "diagnostics.md"));

        Assert.Equal(
            declared.Union(analyzer.SupportedDiagnostics).Select(each => $"{each.Id} {each.DefaultSeverity}").Distinct().Order(StringComparer.Ordinal),
            Regex.Matches(page, @"(?m)^## (LEX\d+)\s+(\w+):").Select(entry => entry.Result("$1 $2")));
    }
}
