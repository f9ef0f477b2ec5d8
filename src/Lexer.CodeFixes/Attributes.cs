using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.CodeFixes;

internal static class Attributes
{
    private const string Suffix = "Attribute";

    public static string? Name(this AttributeArgumentSyntax argument) => argument.NameEquals?.Name.Identifier.ValueText;

    /// <summary>The name of another of our attributes, qualified and suffixed as this one is, or by its alias.</summary>
    public static NameSyntax NameFor(this AttributeSyntax rule, string attribute, SemanticModel model)
    {
        var last = rule.Name.GetLastToken();
        string name = rule.Name is SimpleNameSyntax && model.Compilation.GetTypeByMetadataName($"Lexing.{attribute}{Suffix}") is { } type
            ? AliasOf(type, model, rule.SpanStart) ?? type.ToMinimalDisplayString(model, rule.SpanStart)
            : attribute + Suffix;
        if (!last.ValueText.EndsWith(Suffix, StringComparison.Ordinal) && name.EndsWith(attribute + Suffix, StringComparison.Ordinal))
            name = name[..^Suffix.Length];

        return SyntaxFactory.ParseName(rule.Name.ToString()[..^last.Span.Length] + name).WithTriviaFrom(rule.Name);
    }

    /// <summary>The minimal display string overlooks a global alias in another file.</summary>
    private static string? AliasOf(INamedTypeSymbol type, SemanticModel model, int position) =>
        model.LookupNamespacesAndTypes(position).OfType<IAliasSymbol>().FirstOrDefault(alias => SymbolEqualityComparer.Default.Equals(alias.Target, type))?.Name;
}
