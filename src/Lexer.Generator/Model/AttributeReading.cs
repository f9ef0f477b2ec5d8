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

    /// <summary>The value of a named argument, or the default where it is missing or has another type.</summary>
    public static T? Named<T>(this AttributeData? attribute, string name)
    {
        var constant = attribute?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;
        return constant is { Kind: not TypedConstantKind.Array, Value: T value } ? value : default;
    }

    /// <summary>The value of a constructor argument, if it is a string.</summary>
    public static string? Text(this AttributeData attribute, int index = 0)
    {
        var constant = attribute.ConstructorArguments.ElementAtOrDefault(index);
        return constant is { Kind: TypedConstantKind.Primitive, Value: string text } ? text : null;
    }

    public static bool Has(this ISymbol symbol, string attribute) => symbol.GetAttributes().Any(each => each.Is(attribute));

    /// <summary>The location of a named argument, or of the whole attribute where it has no such argument.</summary>
    public static Location LocationOf(this AttributeData attribute, string argument)
    {
        var arguments = (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments;
        var named = arguments?.FirstOrDefault(syntax => syntax.NameEquals?.Name.Identifier.ValueText == argument);
        return named?.GetLocation() ?? attribute.Location();
    }

    public static Location Location(this AttributeData attribute) => attribute.ApplicationSyntaxReference is { } syntax
        ? syntax.SyntaxTree.GetLocation(syntax.Span)
        : Microsoft.CodeAnalysis.Location.None;
}
