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
        string name = rule.Name is SimpleNameSyntax
            ? model.Compilation.GetTypeByMetadataName($"Lexing.{attribute}{Suffix}")?.ToMinimalDisplayString(model, rule.SpanStart) ?? $"global::Lexing.{attribute}"
            : attribute + Suffix;
        if (!last.ValueText.EndsWith(Suffix, StringComparison.Ordinal) && name.EndsWith(attribute + Suffix, StringComparison.Ordinal))
            name = name[..^Suffix.Length];

        return SyntaxFactory.ParseName(rule.Name.ToString()[..^last.Span.Length] + name).WithTriviaFrom(rule.Name);
    }
}
