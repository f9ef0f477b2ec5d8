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
        string name = attribute + Suffix;
        if (rule.Name is SimpleNameSyntax && model.Compilation.GetTypeByMetadataName($"Lexing.{name}") is { } type)
            name = AliasOf(type, model, rule.SpanStart) ?? type.ToMinimalDisplayString(model, rule.SpanStart);

        bool ruleHasSuffix = last.ValueText.EndsWith(Suffix, StringComparison.Ordinal);
        if (!ruleHasSuffix && name.EndsWith(attribute + Suffix, StringComparison.Ordinal))
            name = name[..^Suffix.Length];

        string qualifier = rule.Name.ToString()[..^last.Span.Length];
        return SyntaxFactory.ParseName(qualifier + name).WithTriviaFrom(rule.Name);
    }

    /// <summary>The minimal display string overlooks a global alias in another file.</summary>
    private static string? AliasOf(INamedTypeSymbol type, SemanticModel model, int position)
    {
        var aliases = model.LookupNamespacesAndTypes(position).OfType<IAliasSymbol>();
        return aliases.FirstOrDefault(alias => SymbolEqualityComparer.Default.Equals(alias.Target, type))?.Name;
    }
}
