using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexing.Generator.Model;

/// <summary>Reads attributes without ever throwing, since they may be half typed.</summary>
internal static class AttributeReading
{
    /// <summary>Whether this is our attribute with that name, less its suffix.</summary>
    public static bool Is(this AttributeData attribute, string name) =>
        attribute.AttributeClass is { ContainingNamespace: { Name: "Lexing", ContainingNamespace.IsGlobalNamespace: true } } type
        && type.Name == name + "Attribute";

    public static T? Named<T>(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: not TypedConstantKind.Array, Value: T value } ? value : default;

    public static string? Text(this AttributeData attribute, int index = 0) =>
        attribute.ConstructorArguments.ElementAtOrDefault(index) is { Kind: TypedConstantKind.Primitive, Value: string text } ? text : null;

    public static Location LocationOf(this AttributeData attribute, string argument) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .FirstOrDefault(syntax => syntax.NameEquals?.Name.Identifier.ValueText == argument)?.GetLocation() ?? attribute.Location();

    public static Location Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax ? syntax.SyntaxTree.GetLocation(syntax.Span) : Microsoft.CodeAnalysis.Location.None;
}
